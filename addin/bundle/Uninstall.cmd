@echo off
setlocal
title Remove rcxl
set "folder=%LOCALAPPDATA%\rcxl"
if defined RCXL_HOME set "folder=%RCXL_HOME%"
if not exist "%folder%\program\Lib\site-packages\rcxl" goto absent
"%folder%\program\python.exe" -m rcxl uninstall
if not "%errorlevel%"=="0" goto failed
rmdir /s /q "%folder%\program"
if exist "%folder%\program" goto failed
del "%LOCALAPPDATA%\Microsoft\WindowsApps\rcxl.cmd" 2>nul
echo rcxl is removed. Your workbooks were not touched.
pause
rem One line, because this may be the file that it deletes.
del "%folder%\Uninstall.cmd" 2>nul & exit 0

:absent
echo rcxl is not installed.
pause
exit /b 0

:failed
echo rcxl could not be removed. Close Excel and LibreOffice and try again, or delete the folder "%folder%".
pause
exit /b 1
