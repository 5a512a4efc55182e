using RouteViewer.Core.Model;

namespace RouteViewer.Core.Reading.Fit;

/// <summary>What the numbers of FIT's enumerations mean.</summary>
internal static class FitProfile
{
    /// <summary>By number, in TCX's spelling where it has one.</summary>
    private static readonly string[] CoursePointTypes = (
        "Generic,Summit,Valley,Water,Food,Danger,Left,Right,Straight,First Aid,4th Category,3rd Category,2nd Category,1st "
        + "Category,Hors Category,Sprint,"
        + "Left Fork,Right Fork,Middle Fork,Slight Left,Sharp Left,Slight Right,Sharp Right,U Turn,Segment Start,Segment "
        + "End,Generic,Campsite,Aid Station,"
        + "Rest Area,Distance,Service,Energy Gel,Sports Drink,Mile Marker,Checkpoint,Shelter,Meeting "
        + "Spot,Overlook,Toilet,Shower,Gear,Sharp Curve,"
        + "Steep Incline,Tunnel,Bridge,Obstacle,Crossing,Store,Transition,Navaid,Transport,Alert,Info"
    ).Split(',');

    public static string? CoursePointType(double? number) =>
        number >= 0 && number < CoursePointTypes.Length ? CoursePointTypes[(int)number] : null;

    public static string? Sport(double? sport, double? subSport) =>
        sport switch
        {
            1 => Sports.Run,
            2 or 21 => Sports.Ride,
            3 => Sports.Transition,
            4 => subSport switch
            {
                1 => Sports.Run,
                5 or 6 => Sports.Ride,
                14 => "row",
                27 => Sports.Walk,
                _ => null,
            },
            5 => Sports.Swim,
            11 => Sports.Walk,
            12 or 13 => "ski",
            14 => "snowboard",
            15 => "row",
            16 or 17 or 35 => Sports.Hike,
            19 or 37 or 41 or 42 or 88 => "paddle",
            20 or 26 => "fly",
            22 => "motorcycle",
            23 => "boat",
            24 => "drive",
            25 => "golf",
            27 => "horse",
            30 or 33 => "skate",
            31 => "climb",
            32 => "sail",
            38 or 43 or 44 => "surf",
            _ => null,
        };

    public static ActivityVariant? Variant(double? sport, double? subSport) =>
        (sport, subSport) switch
        {
            (_, 58) => ActivityVariant.Virtual,
            (21, _) or (_, 28 or 47) => ActivityVariant.Electric,

            // Fitness equipment; or a treadmill, a spin bike, and indoor cycling, rowing, walking and running.
            (4, _) or (_, 1 or 5 or 6 or 14 or 27 or 45) => ActivityVariant.Indoor,
            _ => null,
        };

    public static string? Manufacturer(double? number) =>
        number switch
        {
            1 or 2 or 13 or 15 => "Garmin",
            6 => "SRM",
            23 => "Suunto",
            32 => "Wahoo",
            45 => "Xplova",
            59 or 272 => "Mio",
            69 => "Stages",
            70 => "Sigma",
            89 => "Tacx",
            95 => "Stryd",
            107 => "Magene",
            115 => "iGPSPORT",
            123 => "Polar",
            137 => "Bosch",
            258 => "Lezyne",
            260 => "Zwift",
            265 => "Strava",
            267 => "Bryton",
            281 => "TrainerRoad",
            289 => "Hammerhead",
            294 => "COROS",
            310 => "Decathlon",
            331 => "MyWhoosh",
            339 => "Zepp",
            340 => "Peloton",
            348 => "Huawei",
            _ => null,
        };
}
