using RouteViewer.Web.Commands;
using RouteViewer.Web.Hosting;

return await (CommandLine.Handles(args) ? CommandLine.Run(args, Console.Out, Console.Error) : Site.Serve(args));
