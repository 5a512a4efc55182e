using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace RouteViewer.Web.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class PhotosAndTours : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "PhotoRevision",
                table: "Activities",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.CreateTable(
                name: "Photos",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    PublicId = table.Column<string>(type: "TEXT", nullable: false),
                    ActivityId = table.Column<long>(type: "INTEGER", nullable: false),
                    CreatedAt = table.Column<DateTime>(type: "TEXT", nullable: false),
                    Width = table.Column<int>(type: "INTEGER", nullable: false),
                    Height = table.Column<int>(type: "INTEGER", nullable: false),
                    Bytes = table.Column<long>(type: "INTEGER", nullable: false),
                    Details_CameraLatitude = table.Column<double>(type: "REAL", nullable: true),
                    Details_CameraLongitude = table.Column<double>(type: "REAL", nullable: true),
                    Details_Caption = table.Column<string>(type: "TEXT", nullable: true),
                    Details_ClockShiftSeconds = table.Column<int>(type: "INTEGER", nullable: false),
                    Details_Hash = table.Column<string>(type: "TEXT", nullable: false),
                    Details_IsAllowed = table.Column<bool>(type: "INTEGER", nullable: false),
                    Details_IsCover = table.Column<bool>(type: "INTEGER", nullable: false),
                    Details_Latitude = table.Column<double>(type: "REAL", nullable: true),
                    Details_Longitude = table.Column<double>(type: "REAL", nullable: true),
                    Details_OffsetMeters = table.Column<double>(type: "REAL", nullable: true),
                    Details_PassMeters = table.Column<double>(type: "REAL", nullable: true),
                    Details_PassTime = table.Column<DateTime>(type: "TEXT", nullable: true),
                    Details_Placement = table.Column<int>(type: "INTEGER", nullable: false),
                    Details_TakenAt = table.Column<DateTime>(type: "TEXT", nullable: true),
                    Details_TakenAtIsUtc = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Photos", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Photos_Activities_ActivityId",
                        column: x => x.ActivityId,
                        principalTable: "Activities",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "RideDigests",
                columns: table => new
                {
                    ActivityId = table.Column<long>(type: "INTEGER", nullable: false),
                    IsForOwner = table.Column<bool>(type: "INTEGER", nullable: false),
                    Stamp = table.Column<string>(type: "TEXT", nullable: false),
                    Json = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_RideDigests", x => new { x.ActivityId, x.IsForOwner });
                    table.ForeignKey(
                        name: "FK_RideDigests_Activities_ActivityId",
                        column: x => x.ActivityId,
                        principalTable: "Activities",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Tours",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    PublicId = table.Column<string>(type: "TEXT", nullable: false),
                    OwnerId = table.Column<string>(type: "TEXT", nullable: false),
                    CreatedAt = table.Column<DateTime>(type: "TEXT", nullable: false),
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    Description = table.Column<string>(type: "TEXT", nullable: true),
                    Visibility = table.Column<int>(type: "INTEGER", nullable: false),
                    VisibilityBeforeTakedown = table.Column<int>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Tours", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Tours_AspNetUsers_OwnerId",
                        column: x => x.OwnerId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "PhotoImages",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false),
                    Thumbnail = table.Column<byte[]>(type: "BLOB", nullable: false),
                    Whole = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_PhotoImages", x => x.Id);
                    table.ForeignKey(
                        name: "FK_PhotoImages_Photos_Id",
                        column: x => x.Id,
                        principalTable: "Photos",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "TourDays",
                columns: table => new
                {
                    TourId = table.Column<long>(type: "INTEGER", nullable: false),
                    ActivityId = table.Column<long>(type: "INTEGER", nullable: false),
                    Ordinal = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_TourDays", x => new { x.TourId, x.ActivityId });
                    table.ForeignKey(
                        name: "FK_TourDays_Activities_ActivityId",
                        column: x => x.ActivityId,
                        principalTable: "Activities",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_TourDays_Tours_TourId",
                        column: x => x.TourId,
                        principalTable: "Tours",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            // Written by hand. EF Core would rebuild the table outside the transaction, so an interrupted upgrade could not be run again.
            migrationBuilder.Sql(
                """
                CREATE TABLE "NewReports" (
                    "Id" INTEGER NOT NULL CONSTRAINT "PK_Reports" PRIMARY KEY AUTOINCREMENT,
                    "ActivityId" INTEGER NULL,
                    "TourId" INTEGER NULL,
                    "PublicId" TEXT NOT NULL,
                    "Reason" TEXT NOT NULL,
                    "CreatedAt" TEXT NOT NULL,
                    CONSTRAINT "FK_Reports_Activities_ActivityId" FOREIGN KEY ("ActivityId") REFERENCES "Activities" ("Id") ON DELETE CASCADE,
                    CONSTRAINT "FK_Reports_Tours_TourId" FOREIGN KEY ("TourId") REFERENCES "Tours" ("Id") ON DELETE CASCADE
                );
                INSERT INTO "NewReports" ("Id", "ActivityId", "PublicId", "Reason", "CreatedAt")
                SELECT "Id", "ActivityId", "PublicId", "Reason", "CreatedAt" FROM "Reports";
                DROP TABLE "Reports";
                ALTER TABLE "NewReports" RENAME TO "Reports";
                CREATE INDEX "IX_Reports_ActivityId" ON "Reports" ("ActivityId");
                """);

            migrationBuilder.CreateIndex(
                name: "IX_Reports_TourId",
                table: "Reports",
                column: "TourId");

            migrationBuilder.CreateIndex(
                name: "IX_Photos_ActivityId",
                table: "Photos",
                column: "ActivityId");

            migrationBuilder.CreateIndex(
                name: "IX_TourDays_ActivityId",
                table: "TourDays",
                column: "ActivityId");

            migrationBuilder.CreateIndex(
                name: "IX_Tours_OwnerId",
                table: "Tours",
                column: "OwnerId");

            migrationBuilder.CreateIndex(
                name: "IX_Tours_PublicId",
                table: "Tours",
                column: "PublicId",
                unique: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropForeignKey(
                name: "FK_Reports_Tours_TourId",
                table: "Reports");

            migrationBuilder.DropTable(
                name: "PhotoImages");

            migrationBuilder.DropTable(
                name: "RideDigests");

            migrationBuilder.DropTable(
                name: "TourDays");

            migrationBuilder.DropTable(
                name: "Photos");

            migrationBuilder.DropTable(
                name: "Tours");

            migrationBuilder.DropIndex(
                name: "IX_Reports_TourId",
                table: "Reports");

            migrationBuilder.DropColumn(
                name: "TourId",
                table: "Reports");

            migrationBuilder.DropColumn(
                name: "PhotoRevision",
                table: "Activities");

            migrationBuilder.AlterColumn<long>(
                name: "ActivityId",
                table: "Reports",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0L,
                oldClrType: typeof(long),
                oldType: "INTEGER",
                oldNullable: true);
        }
    }
}
