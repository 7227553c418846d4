using System.Text.Json;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>The roles that --column or --fleet-column give to a sheet's columns.</summary>
internal sealed class ColumnChoices
{
    private const string Pickup = "pickup-";

    private readonly List<Choice> choices = [];
    private readonly IReadOnlyDictionary<string, Role> roles;

    /// <param name="option">The option's name.</param>
    /// <param name="texts">Its values: ROLE=HEADING, or ROLE:DETAIL=HEADING.</param>
    /// <param name="roles">The roles that it may name.</param>
    public ColumnChoices(string option, IEnumerable<string> texts, IReadOnlyDictionary<string, Role> roles)
    {
        (Option, this.roles) = (option, roles);
        foreach (var text in texts)
        {
            if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [[_, ..] left, [_, ..] heading])
            {
                throw new InputException($"{option} takes ROLE=HEADING, not {InputFile.Quote(text)}.");
            }

            var parts = left.Split(':', StringSplitOptions.TrimEntries);
            var name = parts[0].ToLowerInvariant().Replace(' ', '-').Replace('_', '-');
            var atPickup = name.StartsWith(Pickup, StringComparison.Ordinal);
            if (!roles.TryGetValue(atPickup ? name[Pickup.Length..] : name, out var role))
            {
                throw new InputException($"{option} has no role {InputFile.Quote(parts[0])}. Did you mean "
                    + $"{Spelling.Nearest(name, roles.Keys)}? The roles are {string.Join(", ", roles.Keys)}.");
            }

            if (choices.Any(other => Key(other.Heading) == Key(heading)))
            {
                throw new InputException($"{option} gives the column {InputFile.Quote(heading)} two roles.");
            }

            var unit = parts.Skip(1).Select(part => Units.Canonical(part)).FirstOrDefault(found => found is not null);
            var detail = string.Join(' ', parts.Skip(1).Where(part => Units.Canonical(part) is null));
            choices.Add(new Choice(heading, role, unit ?? "", detail, atPickup));
        }
    }

    public static ColumnChoices None { get; } = new("--column", [], new Dictionary<string, Role>());

    public string Option { get; }

    /// <summary>Whether the user has an option for this kind of sheet.</summary>
    public bool AreOffered => this != None;

    /// <summary>The roles that the user may give, each by one name.</summary>
    public string[] Roles => [.. roles.Values.Distinct().Select(role => Offered(role, atPickup: false)!)];

    /// <summary>The name by which users give a role.</summary>
    public static string NameOf(Role role) => JsonNamingPolicy.KebabCaseLower.ConvertName(role.ToString());

    /// <summary>The roles of a vocabulary, and those that any sheet has, by their names.</summary>
    public static Dictionary<string, Role> RolesOf(Vocabulary vocabulary) => vocabulary.Wordings
        .Select(wording => wording.Role).Union([Role.Carry, Role.Ignore]).ToDictionary(NameOf);

    /// <summary>The name that this kind of sheet prefers for a role, if it has that role.</summary>
    public string? Offered(Role role, bool atPickup) =>
        roles.LastOrDefault(each => each.Value == role).Key is { } name ? (atPickup ? Pickup + name : name) : null;

    public bool Names(ReadOnlySpan<char> text) => choices.Count > 0 && For(text.ToString()) is not null;

    public Choice? For(Heading heading) => For(heading.Text);

    /// <summary>The heading with the unit and the detail that the user gave it.</summary>
    public Heading Reword(Heading heading) => For(heading) switch
    {
        null or { Unit: "", Detail: "" } => heading,
        var choice => new Heading(
            heading.Column,
            heading.Text,
            choice.Unit.Length > 0 ? choice.Unit : heading.Unit,
            choice.Detail.Length > 0 ? choice.Detail : null),
    };

    /// <summary>Refuses a choice of a column that the sheet does not have.</summary>
    public void CheckAgainst(Sheet sheet, int row, IEnumerable<string> headings)
    {
        var known = headings.ToList();
        if (choices.Find(choice => !known.Any(heading => Key(heading) == Key(choice.Heading))) is { } missing)
        {
            throw sheet.Error(row, $"{Option} names the column {InputFile.Quote(missing.Heading)}, but the headings are "
                + $"{Listing.Of(known.Select(InputFile.Quote), 30)}.");
        }
    }

    /// <summary>The option as it is typed in a shell.</summary>
    public string Example(string role, string heading)
    {
        var value = $"{role}={string.Concat(heading.Select(letter => char.IsControl(letter) ? ' ' : letter))}";
        return value.All(letter => char.IsLetterOrDigit(letter) || "=:_-.".Contains(letter)) ? $"{Option} {value}"
            : value.AsSpan().ContainsAny("\"$`!") ? $"{Option} '{value.Replace("'", @"'\''", StringComparison.Ordinal)}'"
            : $"{Option} \"{value}\"";
    }

    private static string Key(string heading) =>
        string.Concat(Heading.Fold(heading).Where(letter => !char.IsWhiteSpace(letter)));

    private Choice? For(string heading) => choices.Find(choice => Key(choice.Heading) == Key(heading));

    /// <param name="Heading">The column's heading.</param>
    /// <param name="Role">Its role.</param>
    /// <param name="Unit">Its unit, or empty.</param>
    /// <param name="Detail">A kind of load, a type of vehicle, or which of several windows it is; or empty.</param>
    /// <param name="AtPickup">Whether it is about the pickup, in a row with both ends of a shipment.</param>
    public sealed record Choice(string Heading, Role Role, string Unit, string Detail, bool AtPickup);
}
