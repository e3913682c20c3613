@echo off
setlocal
title Install rcxl @VERSION@
if not exist "%~dp0program\python.exe" goto zipped
"%~dp0program\python.exe" -m rcxl.hosts.bundle.setup
if not "%errorlevel%"=="0" goto failed
echo.
echo rcxl is installed. Open Excel: it has a tab named rcxl.
pause
exit /b 0

:zipped
echo Unzip the package first: right-click it and choose Extract All. Then double-click Install.cmd in the new folder.
:failed
echo.
echo rcxl is NOT ready to use. The lines above say why.
pause
exit /b 1
