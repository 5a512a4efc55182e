using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Admin;

/// <summary>Who did what as an administrator, and when.</summary>
internal sealed class AuditLog(AppDb db, IHttpContextAccessor accessor, TimeProvider clock)
{
    /// <summary>The user name of the administrator who acts; null on the command line.</summary>
    public string? Actor => accessor.HttpContext?.User.Identity?.Name;

    /// <summary>Makes a change and records it, in one transaction.</summary>
    /// <returns>What was done, as a sentence.</returns>
    public async Task<string> Record(AdminActionKind kind, string? userName, long? number, Func<Task> change, CancellationToken cancel)
    {
        var action = new AdminAction
        {
            At = clock.GetUtcNow().UtcDateTime,
            Actor = Actor,
            Kind = kind,
            UserName = userName,
            Number = number,
        };
        await using var transaction = await db.Database.BeginTransactionAsync(cancel);
        await change();
        db.AdminActions.Add(action);
        await db.SaveChangesAsync(cancel);
        await transaction.CommitAsync(cancel);
        return Describe(action);
    }

    public IQueryable<AdminAction> NewestFirst() => db.AdminActions.AsNoTracking().OrderByDescending(action => action.Id);

    public static string Describe(AdminAction action) =>
        (action.Kind, action.UserName, action.Number) switch
        {
            (AdminActionKind.TookDown, var user, var ride) => $"Took down ride {ride} of {user}.",
            (AdminActionKind.Reopened, var user, var ride) => $"Reopened ride {ride} of {user}.",
            (AdminActionKind.DismissedReports, var user, var ride) => $"Dismissed the reports on ride {ride} of {user}.",
            (AdminActionKind.TookDownTour, var user, var tour) => $"Took down tour {tour} of {user}.",
            (AdminActionKind.ReopenedTour, var user, var tour) => $"Reopened tour {tour} of {user}.",
            (AdminActionKind.DismissedTourReports, var user, var tour) => $"Dismissed the reports on tour {tour} of {user}.",
            (AdminActionKind.Banned, var user, _) => $"Banned {user}.",
            (AdminActionKind.Unbanned, var user, _) => $"Lifted the ban on {user}.",
            (AdminActionKind.Deleted, var user, _) => $"Deleted {user}.",
            (AdminActionKind.ResetPassword, var user, _) => $"Gave {user} a new password.",
            (AdminActionKind.SetQuota, var user, { } bytes) => $"Set the quota of {user} to {Text.Bytes(bytes)}.",
            (AdminActionKind.SetQuota, var user, null) => $"Gave {user} the usual quota.",
            (AdminActionKind.Invited, _, _) => "Made an invitation.",
            (AdminActionKind.RevokedInvitations, _, _) => "Revoked all invitations.",
            (AdminActionKind.Promoted, var user, _) => $"Made {user} an administrator.",
            (AdminActionKind.Demoted, var user, _) => $"Made {user} an ordinary user.",
            _ => throw new ArgumentOutOfRangeException(nameof(action)),
        };
}
