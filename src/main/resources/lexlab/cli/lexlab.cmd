@echo off
rem Runs lexlab from lexlab.jar and lib\ beside this script, with a JDK of version 17 or later.
rem JAVA_HOME names the JDK; LEXLAB_JAVA_OPTS holds options for Java, such as -Xmx8g.
setlocal

set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined LEXLAB_JDK if exist "%LEXLAB_JDK%\bin\java.exe" set "JAVA=%LEXLAB_JDK%\bin\java.exe"
if not defined JAVA goto noJdk
if not exist "%JAVA%" goto noJdk

rem lexlab writes UTF-8; the console gets its own code page back afterwards.
set "PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "PAGE=%%P"
chcp 65001 <nul >nul
"%JAVA%" -Dfile.encoding=UTF-8 -Djava.awt.headless=true --enable-native-access=ALL-UNNAMED ^
  %LEXLAB_KERNEL_JAVA_OPTS% %LEXLAB_JAVA_OPTS% -cp "%~dp0lexlab.jar;%~dp0lib\*" lexlab.cli.Main %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%

:noJdk
>&2 echo error: Java was not found
>&2 echo   hint: install a JDK, version 17 or later, such as Temurin from adoptium.net
exit /b 1
