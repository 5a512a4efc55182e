using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace RouteViewer.Web.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class TextSourcesAndFalseCenters : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "CentersJson",
                table: "Places",
                type: "text",
                nullable: false,
                defaultValue: "");

            // PlaceUpgrade turns the position into false centres.
            migrationBuilder.Sql("""
                UPDATE "Places" SET "CentersJson" =
                    json_build_object('Anchor', json_build_object('Latitude', "Latitude", 'Longitude', "Longitude"), 'Secret', "Secret")::text;
                ALTER TABLE "Places" DROP COLUMN "Latitude", DROP COLUMN "Longitude", DROP COLUMN "Secret";
                """);

            migrationBuilder.AddColumn<long>(
                name: "OnlyForActivityId",
                table: "Places",
                type: "bigint",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "NameSource",
                table: "Listings",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<int>(
                name: "DataVersion",
                table: "Activities",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<int>(
                name: "DescriptionSource",
                table: "Activities",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<DateTime>(
                name: "LineChangedAt",
                table: "Activities",
                type: "timestamp with time zone",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "BeforeLineChangedAt",
                table: "EditSteps",
                type: "timestamp with time zone",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "NameSource",
                table: "Activities",
                type: "integer",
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
                name: "CentersJson",
                table: "Places");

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

            migrationBuilder.AddColumn<double>(
                name: "Latitude",
                table: "Places",
                type: "double precision",
                nullable: false,
                defaultValue: 0.0);

            migrationBuilder.AddColumn<double>(
                name: "Longitude",
                table: "Places",
                type: "double precision",
                nullable: false,
                defaultValue: 0.0);

            migrationBuilder.AddColumn<Guid>(
                name: "Secret",
                table: "Places",
                type: "uuid",
                nullable: false,
                defaultValue: new Guid("00000000-0000-0000-0000-000000000000"));
        }
    }
}
