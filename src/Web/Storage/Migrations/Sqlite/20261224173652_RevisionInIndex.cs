using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace RouteViewer.Web.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class RevisionInIndex : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Activities_OwnerId_ContentBytes",
                table: "Activities");

            migrationBuilder.CreateIndex(
                name: "IX_Activities_OwnerId_ContentBytes_Revision",
                table: "Activities",
                columns: new[] { "OwnerId", "ContentBytes", "Revision" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Activities_OwnerId_ContentBytes_Revision",
                table: "Activities");

            migrationBuilder.CreateIndex(
                name: "IX_Activities_OwnerId_ContentBytes",
                table: "Activities",
                columns: new[] { "OwnerId", "ContentBytes" });
        }
    }
}
