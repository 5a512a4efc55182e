using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace RouteViewer.Web.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class LanguageAndProbes : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Ways_OwnerId_Meters_South_North_West_East",
                table: "Ways");

            migrationBuilder.AddColumn<string>(
                name: "Probes",
                table: "Ways",
                type: "text",
                nullable: false,
                defaultValue: "");

            migrationBuilder.AddColumn<string>(
                name: "Language",
                table: "AspNetUsers",
                type: "text",
                nullable: true);

            migrationBuilder.CreateIndex(
                name: "IX_Ways_OwnerId_Meters_South_North_West_East_Probes",
                table: "Ways",
                columns: new[] { "OwnerId", "Meters", "South", "North", "West", "East", "Probes" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Ways_OwnerId_Meters_South_North_West_East_Probes",
                table: "Ways");

            migrationBuilder.DropColumn(
                name: "Probes",
                table: "Ways");

            migrationBuilder.DropColumn(
                name: "Language",
                table: "AspNetUsers");

            migrationBuilder.CreateIndex(
                name: "IX_Ways_OwnerId_Meters_South_North_West_East",
                table: "Ways",
                columns: new[] { "OwnerId", "Meters", "South", "North", "West", "East" });
        }
    }
}
