namespace ItuPropagation.Jobs;

/// <summary>The rows of some receivers. They arrive by receiver, and are read by slot, which is an hour at a frequency.</summary>
internal interface IJobBatch
{
    /// <summary>Takes a slot's next row. It runs on the thread that owns the case, and must keep nothing of it.</summary>
    void Add(int slot, JobCase row);
}

/// <summary>A batch that makes an object of each row.</summary>
internal sealed class ObjectBatch<T>(int receiverCount, int slotCount, Func<JobCase, T> make) : IJobBatch
{
    private readonly List<T> rows = new(receiverCount * slotCount);

    public void Add(int slot, JobCase row) => rows.Add(make(row));

    public IEnumerable<T> Rows(int slot) => Enumerable.Range(0, receiverCount).Select(receiver => rows[receiver * slotCount + slot]);
}
