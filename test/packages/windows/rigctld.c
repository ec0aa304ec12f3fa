/*
 * Stands in for rigctld.exe where Hamlib's release for Windows cannot be fetched. It sends its command line to the
 * test, which runs Linux's rigctld with it for exactly as long as this process lives, and prints what that prints.
 */
#include <stdlib.h>
#include <string.h>
#include <winsock2.h>

int main(int count, char **words) {
  WSADATA unused;
  WSAStartup(MAKEWORD(2, 2), &unused);
  struct sockaddr_in test = {.sin_family = AF_INET, .sin_port = htons(atoi(getenv("RIGCTLD_RUNNER_PORT")))};
  test.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  SOCKET link = socket(AF_INET, SOCK_STREAM, 0);
  if (connect(link, (struct sockaddr *)&test, sizeof test)) return 1;
  for (int at = 1; at < count; at++) {
    send(link, words[at], strlen(words[at]), 0);
    send(link, at + 1 < count ? "\t" : "\n", 1, 0);
  }
  char bytes[4096];
  DWORD written;
  for (int got; (got = recv(link, bytes, sizeof bytes, 0)) > 0;) WriteFile(GetStdHandle(STD_OUTPUT_HANDLE), bytes, got, &written, NULL);
  return 0;
}
