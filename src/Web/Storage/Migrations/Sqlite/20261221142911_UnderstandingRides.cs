using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace RouteViewer.Web.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class UnderstandingRides : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Listings_ReaderId_Instant_PublicId_Stamp_Revision_ViewStamp_DistanceMeters_MovingSeconds_AscentMeters",
                table: "Listings");

            migrationBuilder.AddColumn<bool>(
                name: "LeftOutOfTotals",
                table: "Listings",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "Place",
                table: "Listings",
                type: "TEXT",
                nullable: false,
                defaultValue: "");

            migrationBuilder.AddColumn<int>(
                name: "Variant",
                table: "Listings",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "DismissedSuggestions",
                table: "Activities",
                type: "TEXT",
                nullable: false,
                defaultValue: "");

            migrationBuilder.AddColumn<bool>(
                name: "KindIsChosen",
                table: "Activities",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<bool>(
                name: "LeftOutOfTotals",
                table: "Activities",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<int>(
                name: "ReadVersion",
                table: "Activities",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<int>(
                name: "SportSource",
                table: "Activities",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<long>(
                name: "TwinKey",
                table: "Activities",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "Variant",
                table: "Activities",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "VariantIsChosen",
                table: "Activities",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.CreateIndex(
                name: "IX_Listings_ReaderId_Instant_PublicId_Stamp_Revision_ViewStamp_DistanceMeters_MovingSeconds_AscentMeters_Kind",
                table: "Listings",
                columns: new[] { "ReaderId", "Instant", "PublicId", "Stamp", "Revision", "ViewStamp", "DistanceMeters", "MovingSeconds", "AscentMeters", "Kind" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Listings_ReaderId_Instant_PublicId_Stamp_Revision_ViewStamp_DistanceMeters_MovingSeconds_AscentMeters_Kind",
                table: "Listings");

            migrationBuilder.DropColumn(
                name: "LeftOutOfTotals",
                table: "Listings");

            migrationBuilder.DropColumn(
                name: "Place",
                table: "Listings");

            migrationBuilder.DropColumn(
                name: "Variant",
                table: "Listings");

            migrationBuilder.DropColumn(
                name: "DismissedSuggestions",
                table: "Activities");

            migrationBuilder.DropColumn(
                name: "KindIsChosen",
                table: "Activities");

            migrationBuilder.DropColumn(
                name: "LeftOutOfTotals",
                table: "Activities");

            migrationBuilder.DropColumn(
                name: "ReadVersion",
                table: "Activities");

            migrationBuilder.DropColumn(
                name: "SportSource",
                table: "Activities");

            migrationBuilder.DropColumn(
                name: "TwinKey",
                table: "Activities");

            migrationBuilder.DropColumn(
                name: "Variant",
                table: "Activities");

            migrationBuilder.DropColumn(
                name: "VariantIsChosen",
                table: "Activities");

            migrationBuilder.CreateIndex(
                name: "IX_Listings_ReaderId_Instant_PublicId_Stamp_Revision_ViewStamp_DistanceMeters_MovingSeconds_AscentMeters",
                table: "Listings",
                columns: new[] { "ReaderId", "Instant", "PublicId", "Stamp", "Revision", "ViewStamp", "DistanceMeters", "MovingSeconds", "AscentMeters" });
        }
    }
}
