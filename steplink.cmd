@echo off
rem Runs steplink from its sources on Windows, building it first if they changed.
setlocal DisableDelayedExpansion
set "ROOT=%~dp0"
set "BUILT=%~dp0analyser\target\launcher"
if not exist "%ROOT%analyser\target" mkdir "%ROOT%analyser\target" 2>nul
if not exist "%ROOT%analyser\target" goto unwritable

set "STEP=compare"
set "WAITS=0"
:locked
rem Only one process can redirect to a file, and a killed one lets go of it.
set "STATE="
call :step 2>nul
if "%STATE%"=="current" goto run
if "%STATE%"=="failed" goto failed
if "%STATE%"=="stale" goto stale
if not exist "%BUILT%.lock" goto unwritable
if "%WAITS%"=="3" echo steplink: waiting for another steplink to finish building 1>&2
if "%WAITS%"=="600" goto unwritable
set /a WAITS+=1 >nul
powershell -NoProfile -Command Start-Sleep 1 <nul >nul 2>&1
goto locked

:stale
echo steplink: building; the first time this downloads Neo4j and takes a few minutes 1>&2
set "STEP=build"
goto locked

:run
rem Without "call", which would expand the arguments a second time.
"%BUILT%\bin\steplink.cmd" %*
exit /b %ERRORLEVEL%

:failed
findstr /l /c:"[ERROR]" "%BUILT%.log" 1>&2
echo steplink: the build failed; it needs a JDK 17 or later. See "%BUILT%.log" 1>&2
exit /b 3

:unwritable
echo steplink: cannot build: "%BUILT%.lock" is read-only or stays in use 1>&2
exit /b 3

:step
call :%STEP% >"%BUILT%.lock"
exit /b

:compare
rem cmd cannot tell which of two files is newer, so a list is kept of each source's time and size.
pushd "%ROOT%"
call :list >"%BUILT%.sources.new"
popd
set "STATE=stale"
if not exist "%BUILT%.sources" exit /b
for %%a in ("%BUILT%.sources.new") do for %%b in ("%BUILT%.sources") do if not "%%~za"=="%%~zb" exit /b
fc /b "%BUILT%.sources.new" "%BUILT%.sources" <nul >nul
if "%ERRORLEVEL%"=="0" set "STATE=current"
exit /b

:list
for %%f in (pom.xml importer\pom.xml queries\pom.xml analyser\pom.xml) do echo "%%f" %%~tf %%~zf
for %%d in (cypher importer\src\main queries\src\main analyser\src\main analyser\src\dist analyser\src\assembly) do call :list_below %%d
exit /b

:list_below
for /r %1 %%f in (*) do echo "%%f" %%~tf %%~zf
exit /b

:build
call :compare
if "%STATE%"=="current" exit /b
set "STATE=failed"
if exist "%BUILT%.sources" del "%BUILT%.sources"
if exist "%BUILT%" rmdir /s /q "%BUILT%"
if exist "%ROOT%queries\target\classes\cypher" rmdir /s /q "%ROOT%queries\target\classes\cypher"
pushd "%ROOT%"
call .\mvnw.cmd -B -Dquick -Dmaven.test.skip -Plauncher package <nul >"%BUILT%.log" 2>&1
if "%ERRORLEVEL%"=="0" set "STATE=current"
popd
if "%STATE%"=="current" move /y "%BUILT%.sources.new" "%BUILT%.sources" >nul
exit /b
