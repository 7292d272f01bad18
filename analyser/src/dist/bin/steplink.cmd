@echo off
rem Starts steplink on Windows. docs\install.md lists its variables.
rem No path stands inside parentheses, which a folder such as "Program Files (x86)" would close.
setlocal DisableDelayedExpansion
set "LIB=%~dp0..\lib"
set "JAR=%LIB%\org.steplink.steplink-analyser.jar"
if not exist "%JAR%" goto incomplete
if not exist "%LIB%\build-id" goto incomplete

rem A bare "java" would be looked for in the working folder first.
set "JAVA="
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA goto no_java
if not exist "%JAVA%" goto no_java

set "OPTIONS=-XX:+UseSerialGC -XX:-UsePerfData -XX:ReservedCodeCacheSize=256m -XX:MaxRAMPercentage=50 -Xss4m -Xlog:disable"
set "OPTIONS=%OPTIONS% -Dfile.encoding=UTF-8 -Duser.language=en -Duser.country=US -Dsun.misc.unsafe.memory.access=allow"

rem A JVM that cannot start exits with 1, which means findings. One before 17 cannot load this class.
set PROBE=--dry-run -cp "%LIB%\org.steplink.steplink-client.jar" org.steplink.analyser.daemon.client.DaemonClient
"%JAVA%" %OPTIONS% %STEPLINK_JAVA_OPTS% %PROBE% <nul >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto cannot_start

rem Loading Neo4j's classes takes seconds. An archive of them, made once, takes that away.
set "CACHE=%LOCALAPPDATA%\steplink"
if defined STEPLINK_CACHE set "CACHE=%STEPLINK_CACHE%"
for %%c in ("%CACHE%\classes%~p0.") do set "CACHE=%%~fc"
set /p BUILD=<"%LIB%\build-id"
for %%j in ("%JAVA%") do set "RELEASE=%%~zj-%%~tj"
set "RELEASE=%RELEASE:/=%"
set "RELEASE=%RELEASE::=%"
set "ARCHIVE=%CACHE%\%BUILD%-%RELEASE: =%.jsa"
set "SLOW="
for %%c in (check diff impact repair import models remove query serve) do if "%~1"=="%%c" set "SLOW=yes"
if defined SLOW if not "%STEPLINK_QUICK_START%"=="off" if not exist "%ARCHIVE%" call :make_archive
set "SHARING=-Xshare:auto"
if exist "%ARCHIVE%" for %%a in ("%ARCHIVE%") do if not "%%~za"=="0" set "SHARING=-XX:SharedArchiveFile=%%~fa"

rem Reports are UTF-8, so the console has to be too. chcp swallows whatever input it is given.
set "CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
if defined CODE_PAGE chcp 65001 <nul >nul
"%JAVA%" %OPTIONS% "%SHARING%" %STEPLINK_JAVA_OPTS% -jar "%JAR%" %*
set "STATUS=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% <nul >nul
exit /b %STATUS%

:make_archive
if not exist "%CACHE%" mkdir "%CACHE%" 2>nul
if not exist "%CACHE%" exit /b
echo steplink: preparing for quick starts; this happens once and takes under a minute 1>&2
del /f /q "%CACHE%\*.jsa" >nul 2>&1
set "DRAFT=%ARCHIVE%.%RANDOM%%TIME:~-2%"
pushd "%LIB%\..\samples"
"%JAVA%" %OPTIONS% -XX:TieredStopAtLevel=1 "-XX:ArchiveClassesAtExit=%DRAFT%" -cp "%JAR%" org.steplink.analyser.cli.TrainingRun <nul >nul 2>&1
if not "%ERRORLEVEL%"=="0" del /f /q "%DRAFT%" >nul 2>&1
popd
rem An empty archive records that this JVM cannot make one.
if not exist "%DRAFT%" type nul >"%DRAFT%"
move /y "%DRAFT%" "%ARCHIVE%" >nul 2>&1
exit /b

:cannot_start
"%JAVA%" -Xmx32m %PROBE% <nul >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto no_java
echo steplink: Java cannot start; check STEPLINK_JAVA_OPTS: 1>&2
"%JAVA%" %OPTIONS% %STEPLINK_JAVA_OPTS% %PROBE% <nul 1>&2
exit /b 3

:no_java
echo steplink: needs Java 17 or later on the PATH, or JAVA_HOME set to one 1>&2
exit /b 3

:incomplete
echo steplink: the folder lib is incomplete; unpack the archive again 1>&2
exit /b 3
