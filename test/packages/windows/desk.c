/* What the operator, a virus scanner or Windows itself does to a running program. */
#include <stdio.h>
#include <windows.h>
#include <tlhelp32.h>

#define MESSAGE_TEXT 0xFFFF

/* Waits for a message box, prints it, and presses the button with that id. */
static int answer(int button) {
  for (;; Sleep(50))
    for (HWND box = NULL; (box = FindWindowExW(NULL, box, L"#32770", NULL));) {
      wchar_t text[4096];
      char utf8[3 * 4096];
      if (!IsWindowVisible(box) || !GetDlgItemTextW(box, MESSAGE_TEXT, text, 4096)) continue;
      WideCharToMultiByte(CP_UTF8, 0, text, -1, utf8, sizeof utf8, NULL, NULL);
      fputs(utf8, stdout);
      PostMessageW(box, WM_COMMAND, button, 0);
      while (IsWindow(box)) Sleep(20);
      return 0;
    }
}

/* Waits for the installer's page with this on its first button, and presses that. */
static int press(const wchar_t *label) {
  for (;; Sleep(50))
    for (HWND page = NULL; (page = FindWindowExW(NULL, page, L"#32770", NULL));) {
      wchar_t text[64];
      if (!IsWindowVisible(page) || !GetDlgItemTextW(page, IDOK, text, 64) || wcscmp(text, label)) continue;
      if (IsWindowEnabled(GetDlgItem(page, IDOK))) return !PostMessageW(page, WM_COMMAND, IDOK, 0);
    }
}

/* Keeps a file open until a moment after `sign` has appeared. */
static int scan(const wchar_t *file, const wchar_t *sign) {
  if (CreateFileW(file, GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_EXISTING, 0, NULL) == INVALID_HANDLE_VALUE) return 1;
  puts("scanning");
  fflush(stdout);
  while (GetFileAttributesW(sign) == INVALID_FILE_ATTRIBUTES) Sleep(2);
  Sleep(100);
  return 0;
}

/*
 * Wine sends nothing when a console is closed. This does as Windows does: it runs the control handlers of each
 * process on the console, the newest first, and kills it when they return or after five seconds.
 */
static int close_console(DWORD member) {
  DWORD attached[64];
  FreeConsole();
  if (!AttachConsole(member)) return 1;
  DWORD count = GetConsoleProcessList(attached, 64);
  FARPROC handlers = GetProcAddress(GetModuleHandleW(L"kernelbase.dll"), "CtrlRoutine");
  for (DWORD at = 0; at < count; at++) {
    if (attached[at] == GetCurrentProcessId()) continue;
    HANDLE process = OpenProcess(PROCESS_ALL_ACCESS, FALSE, attached[at]);
    WaitForSingleObject(CreateRemoteThread(process, NULL, 0, (void *)handlers, (void *)CTRL_CLOSE_EVENT, 0, NULL), 5000);
    TerminateProcess(process, CONTROL_C_EXIT);
  }
  return count < 2;
}

/* Prints the id, the parent's id and the name of each process. */
static int list(void) {
  HANDLE all = CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0);
  PROCESSENTRY32W one = {sizeof one};
  for (BOOL more = Process32FirstW(all, &one); more; more = Process32NextW(all, &one))
    printf("%lu %lu %ls\n", one.th32ProcessID, one.th32ParentProcessID, one.szExeFile);
  return 0;
}

int wmain(int count, wchar_t **words) {
  if (!wcscmp(words[1], L"answer")) return answer(_wtoi(words[2]));
  if (!wcscmp(words[1], L"press")) return press(words[2]);
  if (!wcscmp(words[1], L"scan")) return scan(words[2], words[3]);
  if (!wcscmp(words[1], L"close-console")) return close_console(_wtoi(words[2]));
  if (!wcscmp(words[1], L"list")) return list();
  if (!wcscmp(words[1], L"kill")) return !TerminateProcess(OpenProcess(PROCESS_TERMINATE, FALSE, _wtoi(words[2])), 1);
  return 1;
}
