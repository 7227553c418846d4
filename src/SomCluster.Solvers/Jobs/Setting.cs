using System.Globalization;

namespace SomCluster.Solvers.Jobs;

/// <summary>A parameter of a method that <c>--set name=value</c> changes.</summary>
internal abstract record Setting(string Name, string Description)
{
    /// <summary>The default, as a user would type it.</summary>
    public abstract string DefaultText { get; }

    /// <exception cref="InputException">The options hold a value that the setting cannot take.</exception>
    public abstract void Validate(SolveOptions options);

    protected string? TextIn(SolveOptions options) => options.Settings.GetValueOrDefault(Name);

    protected InputException Refusal(string text, string wanted) =>
        new($"The setting '{Name}' must be {wanted}, not '{text}'.");

    /// <summary>A number within a range.</summary>
    internal sealed record Number(
        string Name, double Default, double Least, double Most, string Description, bool Whole = false)
        : Setting(Name, Description)
    {
        public override string DefaultText => Default.ToString(CultureInfo.InvariantCulture);

        public double In(SolveOptions options) =>
            TextIn(options) is not { } text ? Default
            : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
                && value >= Least && value <= Most && (!Whole || double.IsInteger(value)) ? value
            : throw Refusal(text, $"a {(Whole ? "whole " : "")}number from {Least} to {Most}");

        public override void Validate(SolveOptions options) => In(options);
    }

    /// <summary>True or false.</summary>
    internal sealed record Switch(string Name, bool Default, string Description) : Setting(Name, Description)
    {
        public override string DefaultText => Default ? "true" : "false";

        public bool In(SolveOptions options) =>
            TextIn(options) is not { } text ? Default
            : bool.TryParse(text, out var value) ? value
            : throw Refusal(text, "true or false");

        public override void Validate(SolveOptions options) => In(options);
    }

    /// <summary>
    /// A document. On the command line its value is a file's path, which the command replaces by the file's text: a
    /// solver never opens a file, so a job sent to a cluster cannot make it open one.
    /// </summary>
    internal sealed record Document(string Name, string Description, Action<string> Check) : Setting(Name, Description)
    {
        public override string DefaultText => "built in";

        public string? In(SolveOptions options) => TextIn(options);

        public override void Validate(SolveOptions options)
        {
            if (In(options) is { } text)
            {
                Check(text);
            }
        }
    }
}
