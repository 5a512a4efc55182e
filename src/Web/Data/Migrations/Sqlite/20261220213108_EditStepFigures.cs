using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace RouteViewer.Web.Data.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class EditStepFigures : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<double>(
                name: "BeforeMeters",
                table: "EditSteps",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "BeforeStartTime",
                table: "EditSteps",
                type: "TEXT",
                nullable: true);

            // The figures of the ride as it is now are the nearest that SQL can get.
            migrationBuilder.Sql(
                """
                UPDATE "EditSteps" SET ("BeforeStartTime", "BeforeMeters") =
                    (SELECT "StartTime", "DistanceMeters" FROM "Activities" WHERE "Activities"."Id" = "EditSteps"."ActivityId")
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "BeforeMeters",
                table: "EditSteps");

            migrationBuilder.DropColumn(
                name: "BeforeStartTime",
                table: "EditSteps");
        }
    }
}
