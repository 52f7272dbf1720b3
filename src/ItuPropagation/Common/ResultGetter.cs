using System.Reflection;
using System.Runtime.CompilerServices;

namespace ItuPropagation.Commands;

/// <summary>Reads one property of live results as a cell, by a typed call. A number that repeats is boxed once.</summary>
internal abstract class ResultGetter
{
    private static readonly object True = true, False = false;

    private object? lastBox;
    private long lastBits;

    /// <summary>Null for a property of a less common type, which is left to PowerShell.</summary>
    public static ResultGetter? Of(PropertyInfo property)
    {
        if (property.GetGetMethod() is not { } getter || getter.GetParameters().Length > 0)
        {
            return null;
        }

        Type typed = typeof(Typed<>).MakeGenericType(property.ReflectedType!);
        var result = (ResultGetter)Activator.CreateInstance(typed)!;
        return result.TryBind(getter) ? result : null;
    }

    public abstract object? Read(object result);

    protected abstract bool TryBind(MethodInfo getter);

    [MethodImpl(Compile.Inline)]
    private object? Box(double number)
    {
        long bits = BitConverter.DoubleToInt64Bits(number);
        if (lastBox is null || bits != lastBits)
        {
            lastBits = bits;
            lastBox = double.IsFinite(number) ? number : ObjectCells.Plain(number);
        }

        return lastBox;
    }

    private sealed class Typed<TResult> : ResultGetter
        where TResult : class
    {
        private Func<TResult, double>? number;
        private Func<TResult, double?>? optionalNumber;
        private Func<TResult, string?>? text;
        private Func<TResult, int>? whole;
        private Func<TResult, int?>? optionalWhole;
        private Func<TResult, bool>? flag;

        [MethodImpl(Compile.Hot)]
        public override object? Read(object result)
        {
            var typed = (TResult)result;
            if (number is not null)
            {
                return Box(number(typed));
            }

            if (text is not null)
            {
                return text(typed);
            }

            if (flag is not null)
            {
                return flag(typed) ? True : False;
            }

            if (whole is not null)
            {
                return Box(whole(typed));
            }

            double? value = optionalNumber is not null ? optionalNumber(typed) : optionalWhole!(typed);
            return value is { } known ? Box(known) : null;
        }

        protected override bool TryBind(MethodInfo getter) =>
            TryBind(getter, out number) || TryBind(getter, out optionalNumber) || TryBind(getter, out text)
            || TryBind(getter, out whole) || TryBind(getter, out optionalWhole) || TryBind(getter, out flag);

        private static bool TryBind<TValue>(MethodInfo getter, out Func<TResult, TValue>? read)
        {
            read = getter.ReturnType == typeof(TValue) ? getter.CreateDelegate<Func<TResult, TValue>>() : null;
            return read is not null;
        }
    }
}
