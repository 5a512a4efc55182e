using System.CommandLine;
using System.Globalization;
using RouteViewer.Web.Features.Admin;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Cli;

internal sealed class UsersCommand : Command
{
    public UsersCommand(Instance instance)
        : base("users", "List accounts and guests with their rides and storage")
    {
        SetAction((parsed, cancel) => instance.Say<UserList>(parsed, async users => Table(await users.Find(null, cancel))));
        Add(Quota(instance));
        Add(Delete(instance));
        Add(Invite(instance));
    }

    private static Command Quota(Instance instance)
    {
        var name = new Argument<string>("NAME") { Description = "The account's user name" };
        var size = new Argument<string>("GIB") { Description = "The quota in GiB, or \"usual\"" };
        var command = new Command("quota", "Set what one account can store") { name, size };
        command.SetAction(
            (parsed, cancel) =>
                instance.Say<UserAdmin>(parsed, users =>
                    users.SetQuota(parsed.GetValue(name), Gibibytes(parsed.GetRequiredValue(size)), cancel)
                )
        );
        return command;
    }

    private static Command Delete(Instance instance)
    {
        var name = new Argument<string>("NAME") { Description = "The name of the account or guest" };
        var command = new Command("delete", "Delete an account or a guest for good, with all their rides") { name };
        command.SetAction((parsed, cancel) => instance.Say<UserAdmin>(parsed, users => users.Delete(parsed.GetValue(name), cancel)));
        return command;
    }

    private static Command Invite(Instance instance)
    {
        var command = new Command("invite", "Print a link with which one person can register while registration is off");
        command.SetAction(
            (parsed, cancel) =>
                instance.Say<IServiceProvider>(parsed, async services =>
                    services.GetRequiredService<Links>().Root + await services.GetRequiredService<UserAdmin>().Invite(cancel)
                )
        );
        return command;
    }

    private static double? Gibibytes(string text) =>
        text == "usual" ? null
        : double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var size) ? size
        : throw new CommandException("Give the quota in GiB, such as 50 or 0.5, or the word \"usual\".");

    private static string Table(List<UserRow> users)
    {
        var width = users.Select(user => user.Name.Length).Append("Name".Length).Max();
        string Row(string name, string role, string rides, string stored, string quota, string visit) =>
            $"{name.PadRight(width)}  {role, -13}  {rides, 6}  {stored, 10}  {quota, 10}  {visit}";

        return string.Join(
            Environment.NewLine,
            users
                .Select(u =>
                    Row(u.Name, u.Role, Text.Number(u.Rides), Text.Bytes(u.Bytes), Text.Bytes(u.Quota), $"{u.Owner.LastVisit:yyyy-MM-dd}")
                )
                .Prepend(Row("Name", "Role", "Rides", "Stored", "Quota", "Last visit"))
        );
    }
}
