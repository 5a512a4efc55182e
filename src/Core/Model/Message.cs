using System.Globalization;
using System.Reflection;
using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Heights;
using RouteViewer.Core.Reading;

namespace RouteViewer.Core.Model;

/// <summary>A sentence for the rider, with the code and the arguments from which it can be worded again.</summary>
public sealed class Message
{
    internal Message(string code, IReadOnlyList<object> arguments, string text) => (Code, Arguments, Text) = (code, arguments, text);

    public string Code { get; }

    /// <summary>The values that fill in the sentence. Each is a whole number or a string.</summary>
    public IReadOnlyList<object> Arguments { get; }

    /// <summary>The sentence in English.</summary>
    public string Text { get; }
}

/// <summary>The English wording of one kind of <see cref="Message"/>.</summary>
/// <param name="code">Is stored, so it never changes.</param>
/// <param name="format">A composite format string. <c>{0:bytes}</c> writes a number as a file size.</param>
/// <param name="formatForOne">Takes the place of <paramref name="format"/> where the first argument is 1.</param>
public sealed class MessageTemplate(string code, string format, string? formatForOne = null)
{
    /// <summary>The templates of every notice, and of every reason for which a file is rejected.</summary>
    public static IReadOnlyList<MessageTemplate> OfCore => field ??= DeclaredIn(typeof(Repair), typeof(ReadErrors), typeof(TerrainHeights));

    public string Code => code;

    /// <summary>The templates in the static fields of some classes.</summary>
    public static IReadOnlyList<MessageTemplate> DeclaredIn(params Type[] classes) =>
        [
            .. classes
                .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
                .Where(member => member.FieldType == typeof(MessageTemplate))
                .Select(member => (MessageTemplate)member.GetValue(null)!),
        ];

    /// <param name="arguments">The values that fill in the sentence. Each is a whole number or a string.</param>
    public Message With(params object[] arguments) =>
        new(code, arguments, string.Format(ByteSizes.Instance, arguments is [1 or 1L, ..] ? formatForOne ?? format : format, arguments));

    private sealed class ByteSizes : IFormatProvider, ICustomFormatter
    {
        public static readonly ByteSizes Instance = new();

        public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

        public string Format(string? format, object? arg, IFormatProvider? formatProvider)
        {
            if (format != "bytes")
            {
                return arg is IFormattable number ? number.ToString(format, CultureInfo.InvariantCulture) : $"{arg}";
            }

            return Convert.ToInt64(arg, CultureInfo.InvariantCulture) switch
            {
                >= 1 << 30 and var bytes => string.Create(CultureInfo.InvariantCulture, $"{bytes / (double)(1 << 30):0.#} GiB"),
                >= 1 << 20 and var bytes => string.Create(CultureInfo.InvariantCulture, $"{bytes / (double)(1 << 20):0.#} MiB"),
                var bytes => string.Create(CultureInfo.InvariantCulture, $"{bytes:N0} bytes"),
            };
        }
    }
}
