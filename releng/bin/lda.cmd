@echo off
rem Starts LDA from an unpacked archive. The script for Unix explains the options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (
    echo lda: error: LDA needs Java 17 or later: install it, or set JAVA_HOME. 1>&2
    exit /b 70
)
set "OPTIONS=-Xss64m -XX:+UseParallelGC -XX:-UsePerfData -Xlog:disable -XX:GCTimeLimit=80 -XX:GCHeapFreeLimit=10"
set "OPTIONS=%OPTIONS% -Dguice_bytecode_gen_option=DISABLED -Dguice_include_stack_traces=OFF"
set "OPTIONS=%OPTIONS% -XX:NewRatio=16 -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000"
set "OPTIONS=%OPTIONS% -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000 -XX:CompileCommand=quiet"
set "OPTIONS=%OPTIONS% -XX:CompileCommand=CompileThresholdScaling,org.lda.engine.modular.kernel.*::*,0.05"
set "ROOT=%~dp0.."
set ARGUMENTS=%*
if "%~1"=="lsp" goto start

:scan
if "%~1"=="" goto start
if "%~1"=="--memory" set "OPTIONS=%OPTIONS% -Xmx%~2"
shift
goto scan

:start
"%JAVA%" %OPTIONS% %LDA_JAVA_OPTIONS% "-Dlda.eclipse=%ROOT%\eclipse" -jar "%ROOT%\lib\lda.jar" %ARGUMENTS%
exit /b %ERRORLEVEL%
