using System.Reflection;
using System.Runtime.CompilerServices;

namespace ItuPropagation.Commands;

/// <summary>Reads one property of live results as a cell, by a typed call. Threads may share it.</summary>
internal abstract class ResultGetter
{
    private static readonly object True = true, False = false;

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

    /// <summary>The cell. A number that repeats the cell above is not boxed again.</summary>
    public abstract object? Read(object result, object? above = null);

    protected abstract bool TryBind(MethodInfo getter);

    [MethodImpl(Compile.Inline)]
    private static object? Box(double number, object? above)
    {
        if (above is double repeated && BitConverter.DoubleToInt64Bits(repeated) == BitConverter.DoubleToInt64Bits(number))
        {
            return above;
        }

        return double.IsFinite(number) ? number : ObjectCells.Plain(number);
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
        public override object? Read(object result, object? above = null)
        {
            var typed = (TResult)result;
            if (number is not null)
            {
                return Box(number(typed), above);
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
                return Box(whole(typed), above);
            }

            double? value = optionalNumber is not null ? optionalNumber(typed) : optionalWhole!(typed);
            return value is { } known ? Box(known, above) : null;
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
