namespace RouteViewer.Web.Features.Accounts;

internal sealed class AccountOptions
{
    public bool RequireAccount { get; set; }
    public bool AllowRegistration { get; set; } = true;
    public int GuestLifeDays { get; set; }
}

internal sealed class QuotaLimits
{
    public long MaxGuestBytes { get; set; } = 2L << 30;
    public long MaxAllGuestsBytes { get; set; } = 20L << 30;
    public long MaxAccountBytes { get; set; } = 20L << 30;
    public long MaxAllAccountsBytes { get; set; } = 200L << 30;
}
