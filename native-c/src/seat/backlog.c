/* Asks the kernel's socket diagnostics. An accepted socket has the name of the listening one. */
#include "seat/backlog.h"

#include <dirent.h>
#include <linux/netlink.h>
#include <linux/rtnetlink.h>
#include <linux/sock_diag.h>
#include <linux/unix_diag.h>
#include <netinet/tcp.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

static void add_socket(axle_backlog *backlog, struct nlmsghdr *message, const char *path) {
  bool is_ours = false;
  uint32_t peer = 0;
  struct unix_diag_rqlen queues = {0};
  int left = (int)(message->nlmsg_len - NLMSG_LENGTH(sizeof(struct unix_diag_msg)));
  for (struct rtattr *field = (void *)((struct unix_diag_msg *)NLMSG_DATA(message) + 1);
       RTA_OK(field, left); field = RTA_NEXT(field, left)) {
    if (field->rta_type == UNIX_DIAG_NAME)
      is_ours = strnlen(RTA_DATA(field), RTA_PAYLOAD(field)) == strlen(path) &&
                !memcmp(RTA_DATA(field), path, strlen(path));
    else if (field->rta_type == UNIX_DIAG_PEER)
      memcpy(&peer, RTA_DATA(field), sizeof peer);
    else if (field->rta_type == UNIX_DIAG_RQLEN)
      memcpy(&queues, RTA_DATA(field), sizeof queues);
  }
  if (is_ours && peer && backlog->count < AXLE_MOST_CLIENTS) {
    backlog->clients[backlog->count].inode = peer;
    backlog->clients[backlog->count++].bytes = queues.udiag_wqueue;
  }
}

/* Returns whether more is to come. The kernel answers at once, so this does not wait. */
static bool receive(int kernel, axle_backlog *backlog, const char *path) {
  _Alignas(struct nlmsghdr) char buffer[16384];
  ssize_t left = recv(kernel, buffer, sizeof buffer, MSG_DONTWAIT);
  if (left <= 0)
    return false;
  for (struct nlmsghdr *message = (void *)buffer; NLMSG_OK(message, left);
       message = NLMSG_NEXT(message, left)) {
    if (message->nlmsg_type != SOCK_DIAG_BY_FAMILY)
      return false;
    add_socket(backlog, message, path);
  }
  return true;
}

axle_backlog axle_backlog_read(const char *path) {
  struct {
    struct nlmsghdr header;
    struct unix_diag_req body;
  } request = {{.nlmsg_len = sizeof request,
                .nlmsg_type = SOCK_DIAG_BY_FAMILY,
                .nlmsg_flags = NLM_F_REQUEST | NLM_F_DUMP},
               {.sdiag_family = AF_UNIX,
                .udiag_states = 1 << TCP_ESTABLISHED,
                .udiag_show = UDIAG_SHOW_NAME | UDIAG_SHOW_PEER | UDIAG_SHOW_RQLEN}};
  axle_backlog backlog = {0};
  int kernel = socket(AF_NETLINK, SOCK_DGRAM | SOCK_CLOEXEC, NETLINK_SOCK_DIAG);
  if (kernel < 0)
    return backlog;
  if (send(kernel, &request, sizeof request, 0) > 0)
    while (receive(kernel, &backlog, path))
      continue;
  close(kernel);
  return backlog;
}

uint32_t axle_backlog_largest(const char *path) {
  axle_backlog now = axle_backlog_read(path);
  uint32_t largest = 0;
  for (size_t i = 0; i < now.count; i++)
    largest = now.clients[i].bytes > largest ? now.clients[i].bytes : largest;
  return largest;
}

/* Whether the process has one of the first `count` clients' sockets open. */
static bool owns(int pid, const axle_backlog_entry *clients, size_t count) {
  char path[32];
  snprintf(path, sizeof path, "/proc/%d/fd", pid);
  DIR *files = opendir(path);
  if (!files)
    return false;
  bool found = false;
  for (struct dirent *entry; !found && (entry = readdir(files));) {
    char link[32] = {0};
    uint32_t inode;
    if (readlinkat(dirfd(files), entry->d_name, link, sizeof link - 1) > 0 &&
        sscanf(link, "socket:[%u]", &inode) == 1)
      for (size_t i = 0; i < count; i++)
        found |= clients[i].inode == inode;
  }
  closedir(files);
  return found;
}

static uint32_t bytes_of(const axle_backlog *backlog, uint32_t inode) {
  for (size_t i = 0; i < backlog->count; i++)
    if (backlog->clients[i].inode == inode)
      return backlog->clients[i].bytes;
  return 0;
}

bool axle_backlog_has_client(const axle_backlog *backlog, int pid) {
  return owns(pid, backlog->clients, backlog->count);
}

bool axle_backlog_has_grown(const axle_backlog *before, const char *path, int pid) {
  axle_backlog now = axle_backlog_read(path);
  for (size_t i = 0; i < now.count; i++) {
    uint32_t inode = now.clients[i].inode;
    if (now.clients[i].bytes > bytes_of(before, inode) &&
        (pid ? owns(pid, &now.clients[i], 1) : !owns(getpid(), &now.clients[i], 1)))
      return true;
  }
  return false;
}
