; windows.js writes package.nsh: the version, the paths, and a macro each for the package's files, programs and folders.
Unicode true
; Wine needs nothing more to run a 64-bit installer. NSIS's own release for Windows can make only the other kind.
!if /FileExists "${NSISDIR}\Stubs\zlib-amd64-unicode"
  Target amd64-unicode
!endif
!include "package.nsh"
!include "FileFunc.nsh"
!include "LogicLib.nsh"
!include "MUI2.nsh"
!include "WinVer.nsh"
!include "x64.nsh"

!define APPS_ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Stuntbox"
!define UNINSTALLER "Uninstall Stuntbox.exe"
!define SHORTCUT "$SMPROGRAMS\Stuntbox.lnk"
; Of a quarter of a second each. The launcher kills a hub that hangs after 15 s, and the guard may live 10 s more.
!define MOST_WAITS 120

Name "Stuntbox"
OutFile "${OUTPUT}"
RequestExecutionLevel user
InstallDir "$LOCALAPPDATA\Programs\Stuntbox"
InstallDirRegKey HKCU "${APPS_ENTRY}" InstallLocation
AllowSkipFiles off
ManifestDPIAware true
BrandingText "Stuntbox ${VERSION}"
VIProductVersion "${VERSION_NUMBERS}"
VIAddVersionKey ProductName "Stuntbox"
VIAddVersionKey FileDescription "Stuntbox installer"
VIAddVersionKey CompanyName "The Stuntbox authors"
VIAddVersionKey LegalCopyright "MIT licence"
VIAddVersionKey ProductVersion "${VERSION}"
VIAddVersionKey FileVersion "${VERSION}"

!define MUI_ICON "stuntbox.ico"
!define MUI_UNICON "stuntbox.ico"
!define MUI_PAGE_HEADER_TEXT "Install Stuntbox ${VERSION}"
!define MUI_PAGE_HEADER_SUBTEXT "A contest logger for the digital modes"
!define MUI_DIRECTORYPAGE_TEXT_TOP "Stuntbox is installed only for you, and needs no administrator.$\n$\nAn earlier version is replaced. Your logs and settings are kept in another folder, and stay as they are."
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_TITLE "Stuntbox is installed"
!define MUI_FINISHPAGE_TEXT "You will find it in the Start menu."
!define MUI_FINISHPAGE_RUN "$INSTDIR\Stuntbox.exe"
!define MUI_FINISHPAGE_RUN_TEXT "Start Stuntbox now"
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "This removes the program. Your logs and settings stay, in $LOCALAPPDATA\stuntbox\Data."
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE "English"

; The folder of the Stuntbox that is to go, and a file there that cannot.
Var Old
Var InUse

!macro Refuse why
  MessageBox MB_ICONSTOP "${why}" /SD IDOK
  SetErrorLevel 2
  Quit
!macroend

; Windows lets nobody write to a program that is running.
!macro NoteIfInUse path
  ${If} ${FileExists} "$Old\${path}"
    ClearErrors
    FileOpen $0 "$Old\${path}" a
    ${If} ${Errors}
      StrCpy $InUse "$Old\${path}"
    ${Else}
      FileClose $0
    ${EndIf}
  ${EndIf}
!macroend

!macro Functions un
  Function ${un}LookForUse
    StrCpy $InUse ""
    !insertmacro EachProgram NoteIfInUse
  FunctionEnd

  ; A launcher's hidden window has its folder for a title.
  Function ${un}CloseLaunchers
    StrCpy $0 0
    ${Do}
      FindWindow $0 "StuntboxLauncher" "$Old" 0 $0
      ${IfThen} $0 == 0 ${|} ${ExitDo} ${|}
      System::Call "user32::PostMessageW(p r0, i ${WM_CLOSE}, p 0, p 0)"
    ${Loop}
  FunctionEnd

  ; Returns only when nothing in $Old is running. Until then no file has been touched.
  Function ${un}EndStuntbox
    Call ${un}LookForUse
    ${IfThen} $InUse == "" ${|} Return ${|}
    ${IfNot} ${Cmd} `MessageBox MB_OKCANCEL|MB_ICONEXCLAMATION|MB_DEFBUTTON2 "Stuntbox is running, and must be closed first. The radio is unkeyed, and your log is kept.$\n$\nClose it now?" /SD IDOK IDOK`
      SetErrorLevel 1
      Quit
    ${EndIf}
    DetailPrint "Closing Stuntbox"
    ${Do}
      ${For} $1 1 ${MOST_WAITS}
        Call ${un}CloseLaunchers
        Sleep 250
        Call ${un}LookForUse
        ${IfThen} $InUse == "" ${|} Return ${|}
      ${Next}
    ${LoopWhile} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONSTOP "$InUse is still in use. Close the program that uses it, or restart Windows.$\n$\nNothing has been changed." /SD IDCANCEL IDRETRY`
    SetErrorLevel 2
    Quit
  FunctionEnd
!macroend
!insertmacro Functions ""
!insertmacro Functions "un."

Function .onInit
  ${IfNot} ${AtLeastWin10}
  ${OrIfNot} ${RunningX64}
    !insertmacro Refuse "Stuntbox needs 64-bit Windows 10 or later."
  ${EndIf}
FunctionEnd

!macro RefuseIfThere path
  Push "${path}"
  Call RefuseIfThere
!macroend

Function RefuseIfThere
  Pop $0
  ${If} ${FileExists} "$INSTDIR\$0"
    !insertmacro Refuse "$INSTDIR\$0 belongs to another program, and would be replaced. Run the installer again, and choose another folder."
  ${EndIf}
FunctionEnd

; Before the old version goes, so that a bad choice of folder costs nothing.
Function CheckFolder
  ${IfNot} ${FileExists} "$INSTDIR\${UNINSTALLER}"
    !insertmacro EachFile RefuseIfThere
  ${EndIf}
  CreateDirectory "$INSTDIR"
  ClearErrors
  GetTempFileName $0 "$INSTDIR"
  ${If} ${Errors}
    !insertmacro Refuse "You may not write to $INSTDIR. Run the installer again, and choose another folder."
  ${EndIf}
  Delete $0
FunctionEnd

; By its own uninstaller, which alone knows what that version installed.
Function RemoveOld
  ${If} $Old == ""
  ${OrIfNot} ${FileExists} "$Old\${UNINSTALLER}"
    Return
  ${EndIf}
  Call EndStuntbox
  DetailPrint "Removing the earlier version"
  ClearErrors
  ExecWait '"$Old\${UNINSTALLER}" /S _?=$Old' $0
  ${If} ${Errors}
  ${OrIf} $0 != 0
    !insertmacro Refuse "The earlier version in $Old could not be removed. Restart Windows, and run the installer again. Your logs are safe."
  ${EndIf}
  Delete "$Old\${UNINSTALLER}"
  RMDir "$Old"
FunctionEnd

Section
  Call CheckFolder
  ReadRegStr $Old HKCU "${APPS_ENTRY}" InstallLocation
  Call RemoveOld
  StrCpy $Old $INSTDIR
  Call RemoveOld

  ; First, so that an installation that is cut short can be removed or run again.
  SetOutPath "$INSTDIR"
  WriteUninstaller "$INSTDIR\${UNINSTALLER}"
  WriteRegStr HKCU "${APPS_ENTRY}" DisplayName "Stuntbox"
  WriteRegStr HKCU "${APPS_ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${APPS_ENTRY}" DisplayIcon "$INSTDIR\Stuntbox.exe"
  WriteRegStr HKCU "${APPS_ENTRY}" Publisher "The Stuntbox authors"
  WriteRegStr HKCU "${APPS_ENTRY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${APPS_ENTRY}" UninstallString '"$INSTDIR\${UNINSTALLER}"'
  WriteRegStr HKCU "${APPS_ENTRY}" QuietUninstallString '"$INSTDIR\${UNINSTALLER}" /S'
  WriteRegDWORD HKCU "${APPS_ENTRY}" EstimatedSize ${SIZE_KIB}
  WriteRegDWORD HKCU "${APPS_ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${APPS_ENTRY}" NoRepair 1
  File /r "staged\*"

  ; The shortcut starts in this folder. In our own, a browser that outlived the hub would keep that from being removed.
  SetOutPath "$PROFILE"
  CreateShortcut "${SHORTCUT}" "$INSTDIR\Stuntbox.exe" "" "" "" "" "" "Log amateur-radio contests"
SectionEnd

!macro DeleteFile path
  Push "${path}"
  Call un.DeleteFile
!macroend

; A virus scanner may have it open for a moment. $1 counts the waits for all files together.
Function un.DeleteFile
  Pop $0
  ${Do}
    Delete "$INSTDIR\$0"
    ${IfNotThen} ${FileExists} "$INSTDIR\$0" ${|} Return ${|}
    IntOp $1 $1 + 1
    ${IfThen} $1 > ${MOST_WAITS} ${|} ${ExitDo} ${|}
    Sleep 250
  ${Loop}
  StrCpy $InUse "$INSTDIR\$0"
FunctionEnd

!macro DeleteIfEmpty path
  RMDir "$INSTDIR\${path}"
!macroend

Section Uninstall
  StrCpy $Old $INSTDIR
  Call un.EndStuntbox
  StrCpy $1 0
  !insertmacro EachFile DeleteFile
  !insertmacro EachFolder DeleteIfEmpty
  ${If} $InUse != ""
    !insertmacro Refuse "$InUse could not be removed. Restart Windows, and uninstall Stuntbox again."
  ${EndIf}
  ; They are another copy's if this folder was moved or copied.
  ReadRegStr $0 HKCU "${APPS_ENTRY}" InstallLocation
  ${If} $0 == $INSTDIR
    Delete "${SHORTCUT}"
    DeleteRegKey HKCU "${APPS_ENTRY}"
  ${EndIf}
  Delete "$INSTDIR\${UNINSTALLER}"
  RMDir "$INSTDIR"
SectionEnd
