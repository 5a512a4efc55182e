namespace RouteViewer.Web.Services;

/// <summary>A request that will not be carried out, with the status to answer and a sentence that a rider can act on.</summary>
internal class RefusedException(int status, string message) : Exception(message)
{
    public int Status => status;

    public static RefusedException Invalid(string message) => new(StatusCodes.Status422UnprocessableEntity, message);

    public static RefusedException TooLarge(string message) => new(StatusCodes.Status413PayloadTooLarge, message);

    /// <summary>The same for what does not exist and for what the caller may not see or change.</summary>
    public static RefusedException NoSuchActivity() => new(
        StatusCodes.Status404NotFound, "There is no ride at this link. It may have been deleted or made private, or the link may be incomplete.");
}
