using RouteViewer.Web.Hosting;

return await Site.Serve(args);
