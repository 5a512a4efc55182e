using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace RouteViewer.Web.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class TextSourcesAndFalseCenters : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            // Plain SQL, since EF would rebuild the table outside the transaction. PlaceUpgrade turns the position into false centres.
            migrationBuilder.Sql("""
                ALTER TABLE "Places" RENAME COLUMN "Secret" TO "CentersJson";
                UPDATE "Places" SET "CentersJson" =
                    printf('{"Anchor":{"Latitude":%!.17g,"Longitude":%!.17g},"Secret":"%s"}', "Latitude", "Longitude", "CentersJson");
                ALTER TABLE "Places" DROP COLUMN "Latitude";
                ALTER TABLE "Places" DROP COLUMN "Longitude";
                """);

            migrationBuilder.AddColumn<long>(
                name: "OnlyForActivityId",
                table: "Places",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "NameSource",
                table: "Listings",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<int>(
                name: "DataVersion",
                table: "Activities",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<int>(
                name: "DescriptionSource",
                table: "Activities",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<DateTime>(
                name: "LineChangedAt",
                table: "Activities",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "BeforeLineChangedAt",
                table: "EditSteps",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "NameSource",
                table: "Activities",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            // Until RideUpgrade has looked at a description, it counts as one that a clipped ride withholds.
            migrationBuilder.Sql("""UPDATE "Activities" SET "DescriptionSource" = 2 """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            // The exact positions are gone for good.
            migrationBuilder.Sql("""DELETE FROM "Places" """);

            migrationBuilder.DropColumn(
                name: "OnlyForActivityId",
                table: "Places");

            migrationBuilder.DropColumn(
                name: "NameSource",
                table: "Listings");

            migrationBuilder.DropColumn(
                name: "DataVersion",
                table: "Activities");

            migrationBuilder.DropColumn(
                name: "DescriptionSource",
                table: "Activities");

            migrationBuilder.DropColumn(
                name: "LineChangedAt",
                table: "Activities");

            migrationBuilder.DropColumn(
                name: "BeforeLineChangedAt",
                table: "EditSteps");

            migrationBuilder.DropColumn(
                name: "NameSource",
                table: "Activities");

            migrationBuilder.RenameColumn(
                name: "CentersJson",
                table: "Places",
                newName: "Secret");

            migrationBuilder.AddColumn<double>(
                name: "Latitude",
                table: "Places",
                type: "REAL",
                nullable: false,
                defaultValue: 0.0);

            migrationBuilder.AddColumn<double>(
                name: "Longitude",
                table: "Places",
                type: "REAL",
                nullable: false,
                defaultValue: 0.0);
        }
    }
}
