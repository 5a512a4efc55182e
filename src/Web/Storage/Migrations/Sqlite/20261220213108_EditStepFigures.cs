using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace RouteViewer.Web.Storage.Migrations.Sqlite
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
