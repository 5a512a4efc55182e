using RouteViewer.Core.Analysis;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Rides;

/// <summary>The suggestions that an owner is offered for a ride, and their wording.</summary>
internal static class RideSuggestions
{
    public const string RecordedTwice = "recorded-twice";

    public static IReadOnlyList<string> Codes { get; } = [Suggestion.Vehicle, Suggestion.SeveralOutings, RecordedTwice];

    /// <param name="hasTwin">Whether another recording of the ride counts in the totals.</param>
    public static IReadOnlyList<StoredSuggestion> For(StoredActivity row, ActivitySummary summary, bool hasTwin)
    {
        StoredSuggestion[] twice = hasTwin && !row.LeftOutOfTotals ? [new(RecordedTwice, 0, summary.PointCount - 1, null, null)] : [];
        return
        [
            .. (summary.Suggestions ?? [])
                .Concat(twice)
                .Where(suggestion => !row.DismissedSuggestions.Split(' ').Contains(suggestion.Code)),
        ];
    }

    public static string MessageOf(string code) =>
        code switch
        {
            Suggestion.Vehicle => Tr("A stretch looks like a car, a train or a lift, and sets no records."),
            Suggestion.SeveralOutings => Tr("This file seems to hold several outings."),
            _ => Tr("You have another recording of this activity, so it counts twice in your totals."),
        };
}
