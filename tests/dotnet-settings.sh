# shellcheck shell=bash
# The environment of the scripts that build and test. The compiler server inherits it from the first build.
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1

# Builds and tests keep every core busy, so the runtime should spend no time on profiling, frequent collections or spinning for work.
export DOTNET_TieredPGO=0 DOTNET_EnableWriteXorExecute=0 DOTNET_ThreadPool_UnfairSemaphoreSpinLimit=0
export DOTNET_gcConcurrent=0 DOTNET_GCRetainVM=1 DOTNET_GCgen0size=0x10000000 DOTNET_GCLOHThreshold=0x100000
