@echo off
rem Starts steplink on Windows. docs\install.md lists its variables.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo steplink: needs Java 17 or later on the PATH, or JAVA_HOME set to one 1>&2
  exit /b 3
)

rem Reports are UTF-8, so the console has to be too while steplink runs.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 >nul
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -XX:ReservedCodeCacheSize=256m -XX:MaxRAMPercentage=50 -Xss4m -Xlog:disable ^
  -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow %STEPLINK_JAVA_OPTS% ^
  -jar "%~dp0..\lib\org.steplink.steplink-analyser.jar" %*
set "STATUS=%ERRORLEVEL%"
chcp %CODE_PAGE% >nul
exit /b %STATUS%
