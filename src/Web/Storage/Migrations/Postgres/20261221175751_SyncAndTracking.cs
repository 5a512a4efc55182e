using System;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace RouteViewer.Web.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class SyncAndTracking : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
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
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "SyncItems");

            migrationBuilder.DropTable(
                name: "SyncedRides");

            migrationBuilder.DropTable(
                name: "TrackerPoints");

            migrationBuilder.DropTable(
                name: "SyncSources");

            migrationBuilder.DropTable(
                name: "TrackedRides");

            migrationBuilder.DropTable(
                name: "Trackers");
        }
    }
}
