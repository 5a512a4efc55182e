using System.CommandLine;
using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Cli;

/// <summary>What the program does other than serve the site. A command is one class and one line in <see cref="Root"/>.</summary>
internal static class CommandLine
{
    private static RootCommand Root(Instance instance) =>
        new("With no command, serves the site and takes ASP.NET Core's options, such as --urls.")
        {
            new InfoCommand(),
            new ConvertCommand(),
            new SplitCommand(),
            new CompileCommand(instance),
            new ImportCommand(instance),
            new BackupCommand(instance),
            new RestoreCommand(instance),
            new ResetPasswordCommand(instance),
            new UsersCommand(instance),
            new AdminCommand(instance),
            new TakedownCommand(instance),
            new BanCommand(instance),
        };

    /// <summary>
    /// ASP.NET Core's arguments look like <c>--key</c>, <c>/key</c> or <c>key=value</c>. Any other first word is a command, or a misspelt
    /// one.
    /// </summary>
    public static bool Handles(string[] args) =>
        Instance.SplitSettings(args).Others switch
        {
            ["--help" or "-h" or "-?" or "--version", ..] => true,
            [not ['-' or '/', ..] and var first, ..] => !first.Contains('='),
            _ => false,
        };

    /// <param name="buildSite">Builds the site from settings, for the commands that need its services.</param>
    /// <returns>The exit code. A failure that the user can mend is printed as a sentence, and gives 1.</returns>
    public static async Task<int> Run(string[] args, TextWriter output, TextWriter error, Func<string[], WebApplication> buildSite)
    {
        try
        {
            var (settings, others) = Instance.SplitSettings(args);
            if (others.Contains(""))
            {
                throw new CommandException("One of the arguments is empty. Is a variable not set?");
            }

            // A file's name may start with "@", which otherwise means a list of arguments.
            var parsed = Root(new Instance(() => buildSite(settings)))
                .Parse(others, new ParserConfiguration { ResponseFileTokenReplacer = null });
            return await parsed.InvokeAsync(
                new InvocationConfiguration
                {
                    Output = output,
                    Error = error,
                    EnableDefaultExceptionHandler = false,
                }
            );
        }
        catch (Exception failure)
            when (failure
                    is CommandException
                        or ProblemException
                        or SetupException
                        or IOException
                        or UnauthorizedAccessException
                        or OperationCanceledException
                        or DbException
                        or DbUpdateException
            )
        {
            await error.WriteLineAsync(failure is OperationCanceledException ? "Stopped." : failure.GetBaseException().Message);
            return 1;
        }
    }
}
