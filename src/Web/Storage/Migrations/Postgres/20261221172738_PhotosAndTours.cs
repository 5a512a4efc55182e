using System;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace RouteViewer.Web.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class PhotosAndTours : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AlterColumn<long>(
                name: "ActivityId",
                table: "Reports",
                type: "bigint",
                nullable: true,
                oldClrType: typeof(long),
                oldType: "bigint");

            migrationBuilder.AddColumn<long>(
                name: "TourId",
                table: "Reports",
                type: "bigint",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "PhotoRevision",
                table: "Activities",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.CreateTable(
                name: "Photos",
                columns: table => new
                {
                    Id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    PublicId = table.Column<string>(type: "text", nullable: false),
                    ActivityId = table.Column<long>(type: "bigint", nullable: false),
                    CreatedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Width = table.Column<int>(type: "integer", nullable: false),
                    Height = table.Column<int>(type: "integer", nullable: false),
                    Bytes = table.Column<long>(type: "bigint", nullable: false),
                    Details_CameraLatitude = table.Column<double>(type: "double precision", nullable: true),
                    Details_CameraLongitude = table.Column<double>(type: "double precision", nullable: true),
                    Details_Caption = table.Column<string>(type: "text", nullable: true),
                    Details_ClockShiftSeconds = table.Column<int>(type: "integer", nullable: false),
                    Details_Hash = table.Column<string>(type: "text", nullable: false),
                    Details_IsAllowed = table.Column<bool>(type: "boolean", nullable: false),
                    Details_IsCover = table.Column<bool>(type: "boolean", nullable: false),
                    Details_Latitude = table.Column<double>(type: "double precision", nullable: true),
                    Details_Longitude = table.Column<double>(type: "double precision", nullable: true),
                    Details_OffsetMeters = table.Column<double>(type: "double precision", nullable: true),
                    Details_PassMeters = table.Column<double>(type: "double precision", nullable: true),
                    Details_PassTime = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    Details_Placement = table.Column<int>(type: "integer", nullable: false),
                    Details_TakenAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    Details_TakenAtIsUtc = table.Column<bool>(type: "boolean", nullable: false)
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
                    ActivityId = table.Column<long>(type: "bigint", nullable: false),
                    IsForOwner = table.Column<bool>(type: "boolean", nullable: false),
                    Stamp = table.Column<string>(type: "text", nullable: false),
                    Json = table.Column<string>(type: "text", nullable: false)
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
                    Id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    PublicId = table.Column<string>(type: "text", nullable: false),
                    OwnerId = table.Column<string>(type: "text", nullable: false),
                    CreatedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    Description = table.Column<string>(type: "text", nullable: true),
                    Visibility = table.Column<int>(type: "integer", nullable: false),
                    VisibilityBeforeTakedown = table.Column<int>(type: "integer", nullable: true)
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
                    Id = table.Column<long>(type: "bigint", nullable: false),
                    Thumbnail = table.Column<byte[]>(type: "bytea", nullable: false),
                    Whole = table.Column<byte[]>(type: "bytea", nullable: false)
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
                    TourId = table.Column<long>(type: "bigint", nullable: false),
                    ActivityId = table.Column<long>(type: "bigint", nullable: false),
                    Ordinal = table.Column<int>(type: "integer", nullable: false)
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

            migrationBuilder.AddForeignKey(
                name: "FK_Reports_Tours_TourId",
                table: "Reports",
                column: "TourId",
                principalTable: "Tours",
                principalColumn: "Id",
                onDelete: ReferentialAction.Cascade);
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
                type: "bigint",
                nullable: false,
                defaultValue: 0L,
                oldClrType: typeof(long),
                oldType: "bigint",
                oldNullable: true);
        }
    }
}
