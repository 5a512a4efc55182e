using System.CommandLine;
using RouteViewer.Web.Features.Accounts;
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
        SetAction(
            (parsed, _) =>
                instance.Use(services => Run(parsed, services.GetRequiredService<AccountService>()), mustExist: !parsed.GetValue(create))
        );
    }

    private async Task<int> Run(ParseResult parsed, AccountService accounts)
    {
        var (wanted, password) = (parsed.GetRequiredValue(name), PublicIds.New());
        if (await accounts.Named(wanted) is { } owner)
        {
            await accounts.ResetPassword(owner, password);
        }
        else
        {
            owner = parsed.GetValue(create)
                ? await accounts.Create(guest: null, wanted, password)
                : throw new CommandException(
                    $"There is no account named {wanted}. Check the name and the data directory, or add --create to make it."
                );
        }

        using var terminal = new Terminal(parsed);
        terminal.Say($"The password of {owner.UserName} is now {password}");
        return 0;
    }
}
