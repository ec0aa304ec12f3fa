/*
 * Starts the hub with the package's own Node, and stays to end it cleanly.
 *
 * It is built twice: as Stuntbox.exe, which has no console, and with FOR_CONSOLE as bin\stuntbox.exe.
 * When it logs off, Windows warns only programs that have a window, and kills the hub, the guard and rigctld
 * in no set order. So this keeps a hidden window, asks to be warned first, and holds Windows until the hub has gone.
 */
#include <stdio.h>
#include <windows.h>

#ifdef FOR_CONSOLE
#define HAS_CONSOLE TRUE
#else
#define HAS_CONSOLE FALSE
#endif

/* The most that Windows takes for a command line, a path or a variable. */
#define LONGEST 32767
#define FIRST_TO_BE_WARNED 0x3FF
#define END_WITHIN_MS 15000
#define GUARD_UNKEYS_WITHIN_MS 3000
#define MOST_MESSAGES_BYTES (1 << 20)
#define MOST_SHOWN_BYTES 1200

/* The installer finds us by it. */
static const wchar_t WINDOW_CLASS[] = L"StuntboxLauncher";

static wchar_t home[LONGEST], messages_path[LONGEST];
static HANDLE hub, pipe_to_hub;

static void fail(const wchar_t *format, ...) {
  static wchar_t text[LONGEST];
  va_list parts;
  va_start(parts, format);
  _vsnwprintf(text, LONGEST - 1, format, parts);
  va_end(parts);
  if (HAS_CONSOLE) fwprintf(stderr, L"%ls\n", text);
  else MessageBoxW(NULL, text, L"Stuntbox", MB_ICONERROR | MB_SETFOREGROUND);
  ExitProcess(1);
}

static DWORD exit_code_of_hub(void) {
  DWORD code = 1;
  GetExitCodeProcess(hub, &code);
  return code;
}

/* The hub unkeys and ends when its pipe is closed. One that hangs is killed, and then its guard unkeys. */
static void end_hub(void) {
  CloseHandle(InterlockedExchangePointer(&pipe_to_hub, NULL));
  if (WaitForSingleObject(hub, END_WITHIN_MS) != WAIT_TIMEOUT) return;
  TerminateProcess(hub, 1);
  Sleep(GUARD_UNKEYS_WITHIN_MS);
}

static LRESULT CALLBACK hear_window(HWND window, UINT message, WPARAM w, LPARAM l) {
  if (message == WM_QUERYENDSESSION) {
    /* With no reason to show, Windows gives a hidden window only five seconds. */
    ShutdownBlockReasonCreate(window, L"Stuntbox is unkeying the radio and closing the log.");
    return TRUE;
  }
  if (message == WM_ENDSESSION && !w) {
    ShutdownBlockReasonDestroy(window);
    return 0;
  }
  if (message == WM_ENDSESSION || message == WM_CLOSE) {
    end_hub();
    ExitProcess(exit_code_of_hub());
  }
  return DefWindowProcW(window, message, w, l);
}

/* Ctrl+C and Ctrl+Break reach the hub by themselves. */
static BOOL WINAPI hear_console(DWORD event) {
  if (event == CTRL_CLOSE_EVENT) end_hub();
  return TRUE;
}

static void listen_to_windows(void) {
  WNDCLASSW kind = {.lpfnWndProc = hear_window, .hInstance = GetModuleHandleW(NULL), .lpszClassName = WINDOW_CLASS};
  RegisterClassW(&kind);
  /* A message-only window would not be warned. */
  CreateWindowW(WINDOW_CLASS, home, WS_OVERLAPPED, 0, 0, 0, 0, NULL, NULL, kind.hInstance, NULL);
  SetProcessShutdownParameters(FIRST_TO_BE_WARNED, 0);
  SetConsoleCtrlHandler(hear_console, TRUE);
}

static void find_home(void) {
  GetModuleFileNameW(NULL, home, LONGEST);
  *wcsrchr(home, L'\\') = 0;
  if (HAS_CONSOLE) *wcsrchr(home, L'\\') = 0;
}

static void put_bin_on_path(void) {
  static wchar_t old[LONGEST], path[LONGEST];
  GetEnvironmentVariableW(L"PATH", old, LONGEST);
  _snwprintf(path, LONGEST - 1, wcschr(home, L';') ? L"\"%ls\\bin\";%ls" : L"%ls\\bin;%ls", home, old);
  SetEnvironmentVariableW(L"PATH", path);
}

static void offer_pipe(void) {
  wchar_t name[64];
  _snwprintf(name, 64, L"\\\\.\\pipe\\stuntbox-%lu-%lu", GetCurrentProcessId(), GetTickCount());
  pipe_to_hub = CreateNamedPipeW(name, PIPE_ACCESS_DUPLEX | FILE_FLAG_FIRST_PIPE_INSTANCE, PIPE_REJECT_REMOTE_CLIENTS, 1, 0, 0, 0, NULL);
  if (pipe_to_hub == INVALID_HANDLE_VALUE) fail(L"Stuntbox could not start: Windows gave it no pipe (error %lu).", GetLastError());
  SetEnvironmentVariableW(L"STUNTBOX_LAUNCHER", name);
}

/* Where the hub's output goes. A second start adds to the same file. A full disk must not keep the hub from starting. */
static HANDLE open_messages(void) {
  static wchar_t earlier[LONGEST];
  SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
  WIN32_FILE_ATTRIBUTE_DATA found;
  const DWORD shared = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
  ExpandEnvironmentStringsW(L"%LOCALAPPDATA%\\stuntbox", messages_path, LONGEST);
  CreateDirectoryW(messages_path, NULL);
  ExpandEnvironmentStringsW(L"%LOCALAPPDATA%\\stuntbox\\messages.txt", messages_path, LONGEST);
  ExpandEnvironmentStringsW(L"%LOCALAPPDATA%\\stuntbox\\earlier-messages.txt", earlier, LONGEST);
  if (GetFileAttributesExW(messages_path, GetFileExInfoStandard, &found) && found.nFileSizeLow > MOST_MESSAGES_BYTES)
    MoveFileExW(messages_path, earlier, MOVEFILE_REPLACE_EXISTING);
  HANDLE file = CreateFileW(messages_path, FILE_GENERIC_READ | FILE_APPEND_DATA, shared, &inherited, OPEN_ALWAYS, 0, NULL);
  if (file != INVALID_HANDLE_VALUE) return file;
  return CreateFileW(L"NUL", GENERIC_READ | GENERIC_WRITE, shared, &inherited, OPEN_EXISTING, 0, NULL);
}

/* The end of what has been written since `start`. */
static const wchar_t *last_words(HANDLE messages, DWORD start) {
  static char bytes[MOST_SHOWN_BYTES];
  static wchar_t words[MOST_SHOWN_BYTES + 1];
  DWORD size = GetFileSize(messages, NULL), count = 0;
  SetFilePointer(messages, size - start > MOST_SHOWN_BYTES ? size - MOST_SHOWN_BYTES : start, NULL, FILE_BEGIN);
  ReadFile(messages, bytes, MOST_SHOWN_BYTES, &count, NULL);
  MultiByteToWideChar(CP_UTF8, 0, bytes, count, words, MOST_SHOWN_BYTES);
  return words;
}

/* As they were typed, so that their quoting is kept. */
static const wchar_t *our_arguments(void) {
  const wchar_t *at = GetCommandLineW();
  for (BOOL quoted = FALSE; *at && (quoted || *at > L' '); at++) quoted ^= *at == L'"';
  return at;
}

static void start_hub(HANDLE messages) {
  static wchar_t node[LONGEST], command[LONGEST];
  STARTUPINFOW start = {.cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES, .hStdOutput = messages, .hStdError = messages};
  PROCESS_INFORMATION started;
  if (HAS_CONSOLE) GetStartupInfoW(&start);
  _snwprintf(node, LONGEST - 1, L"%ls\\bin\\node.exe", home);
  _snwprintf(command, LONGEST - 1, L"\"%ls\" \"%ls\\app\\dist\\cli\\main.js\"%ls%ls", node, home, our_arguments(), HAS_CONSOLE ? L"" : L" --desktop");
  /* A console with no window, which the hub's own children share, so that none of them flashes up. */
  if (!CreateProcessW(node, command, NULL, NULL, TRUE, HAS_CONSOLE ? 0 : CREATE_NO_WINDOW, NULL, NULL, &start, &started))
    fail(L"Stuntbox could not start %ls (error %lu).\n\nA virus scanner may have removed it. Install Stuntbox again: your logs stay.", node, GetLastError());
  hub = started.hProcess;
  AllowSetForegroundWindow(ASFW_ANY);
}

int wmain(void) {
  find_home();
  put_bin_on_path();
  offer_pipe();
  listen_to_windows();
  HANDLE messages = HAS_CONSOLE ? NULL : open_messages();
  DWORD messages_start = GetFileSize(messages, NULL);
  start_hub(messages);

  MSG message;
  while (MsgWaitForMultipleObjects(1, &hub, FALSE, INFINITE, QS_ALLINPUT) == WAIT_OBJECT_0 + 1)
    while (PeekMessageW(&message, NULL, 0, 0, PM_REMOVE)) DispatchMessageW(&message);

  DWORD code = exit_code_of_hub();
  if (HAS_CONSOLE || code == 0) return code;
  /* A hub connects to the pipe once it is ready. */
  BOOL was_ready = PeekNamedPipe(pipe_to_hub, NULL, 0, NULL, NULL, NULL) || GetLastError() == ERROR_BROKEN_PIPE;
  const wchar_t *what = was_ready ? L"Stuntbox has stopped. Start it again: every QSO that you logged is on the disk." : L"Stuntbox could not start.";
  fail(L"%ls\n\n%ls\nIts messages are in %ls", what, last_words(messages, messages_start), messages_path);
}
