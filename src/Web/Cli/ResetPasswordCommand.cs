using System.CommandLine;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Admin;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Cli;

/// <summary>The password is made here and not taken as an argument, which would leave it in the shell's history.</summary>
internal sealed class ResetPasswordCommand : Command
{
    private readonly Argument<string> name = new("NAME") { Description = "The account's user name" };
    private readonly Option<bool> create = new("--create")
    {
        Description = "Make the account if there is none, even where registration is closed",
    };

    public ResetPasswordCommand(Instance instance)
        : base("reset-password", "Give an account a new random password, unlock it, and sign it out everywhere")
    {
        Add(name);
        Add(create);
        SetAction((parsed, cancel) => instance.Use(services => Run(parsed, services, cancel), mustExist: !parsed.GetValue(create)));
    }

    private async Task<int> Run(ParseResult parsed, IServiceProvider services, CancellationToken cancel)
    {
        var (wanted, accounts) = (parsed.GetRequiredValue(name), services.GetRequiredService<AccountService>());
        var owner = await accounts.Named(wanted);
        if (owner is null && !parsed.GetValue(create))
        {
            throw new CommandException(
                $"There is no account named {wanted}. Check the name and the data directory, or add --create to make it."
            );
        }

        owner ??= await accounts.Create(guest: null, wanted, PublicIds.New());
        var password = await services.GetRequiredService<UserAdmin>().ResetPassword(wanted, cancel);
        using var terminal = new Terminal(parsed);
        terminal.Say($"The password of {owner.UserName} is now {password}");
        return 0;
    }
}
