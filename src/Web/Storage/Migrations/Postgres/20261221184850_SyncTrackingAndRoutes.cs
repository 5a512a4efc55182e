using System;
using System.Collections.Generic;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace RouteViewer.Web.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class SyncTrackingAndRoutes : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "RouteName",
                table: "Activities",
                type: "text",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "Segments",
                columns: table => new
                {
                    Id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    PublicId = table.Column<string>(type: "text", nullable: false),
                    OwnerId = table.Column<string>(type: "text", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    Sport = table.Column<string>(type: "text", nullable: false),
                    Variant = table.Column<int>(type: "integer", nullable: true),
                    Meters = table.Column<double>(type: "double precision", nullable: false),
                    Line = table.Column<string>(type: "text", nullable: false),
                    Heights = table.Column<List<double>>(type: "double precision[]", nullable: false),
                    SearchedUpTo = table.Column<long>(type: "bigint", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Segments", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Segments_AspNetUsers_OwnerId",
                        column: x => x.OwnerId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "SyncSources",
                columns: table => new
                {
                    Id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    OwnerId = table.Column<string>(type: "text", nullable: false),
                    Kind = table.Column<int>(type: "integer", nullable: false),
                    LastSuccessAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    Problem = table.Column<string>(type: "text", nullable: true),
                    ProtectedKey = table.Column<string>(type: "text", nullable: true),
                    Since = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    FullPassAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    NextPollAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Failures = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SyncSources", x => x.Id);
                    table.ForeignKey(
                        name: "FK_SyncSources_AspNetUsers_OwnerId",
                        column: x => x.OwnerId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "SyncedRides",
                columns: table => new
                {
                    OwnerId = table.Column<string>(type: "text", nullable: false),
                    StartTime = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    ActivityId = table.Column<long>(type: "bigint", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SyncedRides", x => new { x.OwnerId, x.StartTime });
                    table.ForeignKey(
                        name: "FK_SyncedRides_Activities_ActivityId",
                        column: x => x.ActivityId,
                        principalTable: "Activities",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.SetNull);
                    table.ForeignKey(
                        name: "FK_SyncedRides_AspNetUsers_OwnerId",
                        column: x => x.OwnerId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Trackers",
                columns: table => new
                {
                    Id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    PublicId = table.Column<string>(type: "text", nullable: false),
                    OwnerId = table.Column<string>(type: "text", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    CreatedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    SecretHash = table.Column<byte[]>(type: "bytea", nullable: false),
                    FollowId = table.Column<string>(type: "text", nullable: false),
                    HideStartMeters = table.Column<int>(type: "integer", nullable: false),
                    PlanId = table.Column<long>(type: "bigint", nullable: true),
                    LastPointAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    ReceivedPoints = table.Column<long>(type: "bigint", nullable: false),
                    SortedPoints = table.Column<long>(type: "bigint", nullable: false),
                    DroppedPoints = table.Column<long>(type: "bigint", nullable: false),
                    Problem = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Trackers", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Trackers_Activities_PlanId",
                        column: x => x.PlanId,
                        principalTable: "Activities",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.SetNull);
                    table.ForeignKey(
                        name: "FK_Trackers_AspNetUsers_OwnerId",
                        column: x => x.OwnerId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Ways",
                columns: table => new
                {
                    Id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    OwnerId = table.Column<string>(type: "text", nullable: false),
                    ActivityId = table.Column<long>(type: "bigint", nullable: false),
                    Meters = table.Column<double>(type: "double precision", nullable: false),
                    South = table.Column<double>(type: "double precision", nullable: false),
                    North = table.Column<double>(type: "double precision", nullable: false),
                    West = table.Column<double>(type: "double precision", nullable: false),
                    East = table.Column<double>(type: "double precision", nullable: false),
                    IsRepeated = table.Column<bool>(type: "boolean", nullable: false),
                    Line = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Ways", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Ways_Activities_ActivityId",
                        column: x => x.ActivityId,
                        principalTable: "Activities",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_Ways_AspNetUsers_OwnerId",
                        column: x => x.OwnerId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Efforts",
                columns: table => new
                {
                    Id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    SegmentId = table.Column<long>(type: "bigint", nullable: false),
                    ActivityId = table.Column<long>(type: "bigint", nullable: false),
                    StartTime = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Seconds = table.Column<double>(type: "double precision", nullable: false),
                    FromMeters = table.Column<double>(type: "double precision", nullable: false),
                    ToMeters = table.Column<double>(type: "double precision", nullable: false),
                    HeartRate = table.Column<double>(type: "double precision", nullable: true),
                    PowerWatts = table.Column<double>(type: "double precision", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Efforts", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Efforts_Activities_ActivityId",
                        column: x => x.ActivityId,
                        principalTable: "Activities",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_Efforts_Segments_SegmentId",
                        column: x => x.SegmentId,
                        principalTable: "Segments",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "SyncItems",
                columns: table => new
                {
                    Id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    SourceId = table.Column<long>(type: "bigint", nullable: false),
                    Key = table.Column<string>(type: "text", nullable: false),
                    Stamp = table.Column<string>(type: "text", nullable: true),
                    Hash = table.Column<byte[]>(type: "bytea", nullable: true),
                    SeenAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    AddedRides = table.Column<int>(type: "integer", nullable: false),
                    Reason = table.Column<string>(type: "text", nullable: true),
                    ActivityId = table.Column<long>(type: "bigint", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SyncItems", x => x.Id);
                    table.ForeignKey(
                        name: "FK_SyncItems_Activities_ActivityId",
                        column: x => x.ActivityId,
                        principalTable: "Activities",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.SetNull);
                    table.ForeignKey(
                        name: "FK_SyncItems_SyncSources_SourceId",
                        column: x => x.SourceId,
                        principalTable: "SyncSources",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "TrackedRides",
                columns: table => new
                {
                    Id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    TrackerId = table.Column<long>(type: "bigint", nullable: false),
                    ActivityId = table.Column<long>(type: "bigint", nullable: true),
                    FileName = table.Column<string>(type: "text", nullable: false),
                    FirstTime = table.Column<long>(type: "bigint", nullable: false),
                    LastTime = table.Column<long>(type: "bigint", nullable: false),
                    PointCount = table.Column<int>(type: "integer", nullable: false),
                    MovedFrom = table.Column<long>(type: "bigint", nullable: false),
                    MovedUntil = table.Column<long>(type: "bigint", nullable: false),
                    GrewAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    IsEnded = table.Column<bool>(type: "boolean", nullable: false),
                    IsStopped = table.Column<bool>(type: "boolean", nullable: false),
                    IsClosed = table.Column<bool>(type: "boolean", nullable: false),
                    SaveAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    SavedPoints = table.Column<int>(type: "integer", nullable: false),
                    SavedUntil = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_TrackedRides", x => x.Id);
                    table.ForeignKey(
                        name: "FK_TrackedRides_Activities_ActivityId",
                        column: x => x.ActivityId,
                        principalTable: "Activities",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_TrackedRides_Trackers_TrackerId",
                        column: x => x.TrackerId,
                        principalTable: "Trackers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "RideMatches",
                columns: table => new
                {
                    ActivityId = table.Column<long>(type: "bigint", nullable: false),
                    Revision = table.Column<int>(type: "integer", nullable: false),
                    Version = table.Column<int>(type: "integer", nullable: false),
                    NeedsWay = table.Column<bool>(type: "boolean", nullable: false),
                    WayId = table.Column<long>(type: "bigint", nullable: true),
                    HasVehicle = table.Column<bool>(type: "boolean", nullable: false),
                    South = table.Column<double>(type: "double precision", nullable: false),
                    North = table.Column<double>(type: "double precision", nullable: false),
                    West = table.Column<double>(type: "double precision", nullable: false),
                    East = table.Column<double>(type: "double precision", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_RideMatches", x => x.ActivityId);
                    table.ForeignKey(
                        name: "FK_RideMatches_Activities_ActivityId",
                        column: x => x.ActivityId,
                        principalTable: "Activities",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_RideMatches_Ways_WayId",
                        column: x => x.WayId,
                        principalTable: "Ways",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.SetNull);
                });

            migrationBuilder.CreateTable(
                name: "WayLinks",
                columns: table => new
                {
                    FromId = table.Column<long>(type: "bigint", nullable: false),
                    ToId = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_WayLinks", x => new { x.FromId, x.ToId });
                    table.ForeignKey(
                        name: "FK_WayLinks_Ways_FromId",
                        column: x => x.FromId,
                        principalTable: "Ways",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_WayLinks_Ways_ToId",
                        column: x => x.ToId,
                        principalTable: "Ways",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "TrackedSpans",
                columns: table => new
                {
                    Id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    TrackerId = table.Column<long>(type: "bigint", nullable: false),
                    RideId = table.Column<long>(type: "bigint", nullable: true),
                    FirstTime = table.Column<long>(type: "bigint", nullable: false),
                    LastTime = table.Column<long>(type: "bigint", nullable: false),
                    HiddenStartsJson = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_TrackedSpans", x => x.Id);
                    table.ForeignKey(
                        name: "FK_TrackedSpans_TrackedRides_RideId",
                        column: x => x.RideId,
                        principalTable: "TrackedRides",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.SetNull);
                    table.ForeignKey(
                        name: "FK_TrackedSpans_Trackers_TrackerId",
                        column: x => x.TrackerId,
                        principalTable: "Trackers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "TrackerPoints",
                columns: table => new
                {
                    TrackerId = table.Column<long>(type: "bigint", nullable: false),
                    Time = table.Column<long>(type: "bigint", nullable: false),
                    Latitude = table.Column<double>(type: "double precision", nullable: false),
                    Longitude = table.Column<double>(type: "double precision", nullable: false),
                    Elevation = table.Column<double>(type: "double precision", nullable: true),
                    Received = table.Column<long>(type: "bigint", nullable: false),
                    RideId = table.Column<long>(type: "bigint", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_TrackerPoints", x => new { x.TrackerId, x.Time });
                    table.ForeignKey(
                        name: "FK_TrackerPoints_TrackedRides_RideId",
                        column: x => x.RideId,
                        principalTable: "TrackedRides",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_TrackerPoints_Trackers_TrackerId",
                        column: x => x.TrackerId,
                        principalTable: "Trackers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Efforts_ActivityId",
                table: "Efforts",
                column: "ActivityId");

            migrationBuilder.CreateIndex(
                name: "IX_Efforts_SegmentId",
                table: "Efforts",
                column: "SegmentId");

            migrationBuilder.CreateIndex(
                name: "IX_RideMatches_WayId",
                table: "RideMatches",
                column: "WayId");

            migrationBuilder.CreateIndex(
                name: "IX_Segments_OwnerId",
                table: "Segments",
                column: "OwnerId");

            migrationBuilder.CreateIndex(
                name: "IX_Segments_PublicId",
                table: "Segments",
                column: "PublicId",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_SyncItems_ActivityId",
                table: "SyncItems",
                column: "ActivityId");

            migrationBuilder.CreateIndex(
                name: "IX_SyncItems_SourceId_Hash",
                table: "SyncItems",
                columns: new[] { "SourceId", "Hash" });

            migrationBuilder.CreateIndex(
                name: "IX_SyncSources_OwnerId_Kind",
                table: "SyncSources",
                columns: new[] { "OwnerId", "Kind" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_SyncedRides_ActivityId",
                table: "SyncedRides",
                column: "ActivityId");

            migrationBuilder.CreateIndex(
                name: "IX_TrackedRides_ActivityId",
                table: "TrackedRides",
                column: "ActivityId");

            migrationBuilder.CreateIndex(
                name: "IX_TrackedRides_IsClosed",
                table: "TrackedRides",
                column: "IsClosed");

            migrationBuilder.CreateIndex(
                name: "IX_TrackedRides_TrackerId_FirstTime",
                table: "TrackedRides",
                columns: new[] { "TrackerId", "FirstTime" });

            migrationBuilder.CreateIndex(
                name: "IX_TrackedSpans_RideId",
                table: "TrackedSpans",
                column: "RideId");

            migrationBuilder.CreateIndex(
                name: "IX_TrackedSpans_TrackerId",
                table: "TrackedSpans",
                column: "TrackerId");

            migrationBuilder.CreateIndex(
                name: "IX_TrackerPoints_RideId_TrackerId_Time",
                table: "TrackerPoints",
                columns: new[] { "RideId", "TrackerId", "Time" });

            migrationBuilder.CreateIndex(
                name: "IX_Trackers_FollowId",
                table: "Trackers",
                column: "FollowId",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_Trackers_OwnerId",
                table: "Trackers",
                column: "OwnerId");

            migrationBuilder.CreateIndex(
                name: "IX_Trackers_PlanId",
                table: "Trackers",
                column: "PlanId");

            migrationBuilder.CreateIndex(
                name: "IX_Trackers_PublicId",
                table: "Trackers",
                column: "PublicId",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_Trackers_SecretHash",
                table: "Trackers",
                column: "SecretHash",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_WayLinks_ToId",
                table: "WayLinks",
                column: "ToId");

            migrationBuilder.CreateIndex(
                name: "IX_Ways_ActivityId",
                table: "Ways",
                column: "ActivityId");

            migrationBuilder.CreateIndex(
                name: "IX_Ways_OwnerId_IsRepeated",
                table: "Ways",
                columns: new[] { "OwnerId", "IsRepeated" });

            migrationBuilder.CreateIndex(
                name: "IX_Ways_OwnerId_Meters_South_North_West_East",
                table: "Ways",
                columns: new[] { "OwnerId", "Meters", "South", "North", "West", "East" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "Efforts");

            migrationBuilder.DropTable(
                name: "RideMatches");

            migrationBuilder.DropTable(
                name: "SyncItems");

            migrationBuilder.DropTable(
                name: "SyncedRides");

            migrationBuilder.DropTable(
                name: "TrackedSpans");

            migrationBuilder.DropTable(
                name: "TrackerPoints");

            migrationBuilder.DropTable(
                name: "WayLinks");

            migrationBuilder.DropTable(
                name: "Segments");

            migrationBuilder.DropTable(
                name: "SyncSources");

            migrationBuilder.DropTable(
                name: "TrackedRides");

            migrationBuilder.DropTable(
                name: "Ways");

            migrationBuilder.DropTable(
                name: "Trackers");

            migrationBuilder.DropColumn(
                name: "RouteName",
                table: "Activities");
        }
    }
}
