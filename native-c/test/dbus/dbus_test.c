/* Runs against a dbus-daemon of its own. A call to a client that never reads stands for a stopped
 * application. */
#include <fcntl.h>
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cmocka.h>

#include "axle/dbus.h"
#include "axle/descriptor.h"
#include "dbus/buffer.h"
#include "dbus/message_encoder.h"
#include "dbus/request_decoder.h"

enum { TIMEOUT_MS = 60000, REPLY_HEADER = 9, TEXT_HEADER = 5 };

typedef struct {
  pid_t daemon;
  char address[512];
  axle_dbus *bus;
  axle_buffer requests;
  uint8_t replies[1 << 20];
  size_t replies_size;
} fixture;

static void put_word(axle_buffer *out, uint32_t word) {
  axle_buffer_append(out, &word, sizeof word);
}

static void put_text(axle_buffer *out, const char *text) {
  put_word(out, (uint32_t)strlen(text));
  axle_buffer_append(out, text, strlen(text) + 1);
}

static void put_header(axle_buffer *out, const char *destination, const char *path,
                       const char *member, const char *signature) {
  put_text(out, destination);
  put_text(out, path);
  put_text(out, DBUS_INTERFACE_DBUS);
  put_text(out, member);
  put_text(out, signature);
}

static void add_call_to(fixture *f, const char *destination, const char *path, const char *member,
                        const char *argument) {
  size_t start = axle_buffer_begin_record(&f->requests);
  put_header(&f->requests, destination, path, member, argument ? "s" : "");
  if (argument)
    put_text(&f->requests, argument);
  assert_true(axle_buffer_end_record(&f->requests, start));
}

static void add_call(fixture *f, const char *member, const char *argument) {
  add_call_to(f, DBUS_SERVICE_DBUS, DBUS_PATH_DBUS, member, argument);
}

static int run(fixture *f, axle_dbus *bus, int wanted, int wait_ms) {
  axle_error error;
  assert_true(axle_dbus_begin(bus, f->requests.bytes, f->requests.size, &error));
  f->requests.size = 0;
  int answered = axle_dbus_await_replies(bus, wanted, wait_ms);
  f->replies_size = axle_dbus_take_replies(bus, f->replies, sizeof f->replies);
  return answered;
}

static uint32_t word_at(const uint8_t *bytes) {
  uint32_t word;
  memcpy(&word, bytes, sizeof word);
  return word;
}

/* The tagged values of a reply; for an error they start with its name. */
static const uint8_t *reply_to(const fixture *f, uint32_t index) {
  for (size_t at = 0; at < f->replies_size; at += 4 + word_at(f->replies + at)) {
    if (word_at(f->replies + at + 4) == index)
      return f->replies + at + REPLY_HEADER;
  }
  fail_msg("no reply to request %u", index);
  return NULL;
}

static void assert_text(const uint8_t *value, const char *expected) {
  assert_int_equal(value[0], 's');
  assert_int_equal(word_at(value + 1), strlen(expected));
  assert_memory_equal(value + TEXT_HEADER, expected, strlen(expected));
}

static axle_dbus *join(fixture *f, char name[32]) {
  axle_error error;
  axle_dbus *bus = axle_dbus_open(f->address, &error);
  assert_non_null(bus);
  add_call(f, "Hello", NULL);
  assert_int_equal(run(f, bus, 1, TIMEOUT_MS), 1);
  const uint8_t *reply = reply_to(f, 0);
  snprintf(name, 32, "%.*s", (int)word_at(reply + 1), reply + TEXT_HEADER);
  return bus;
}

static int start_bus(void **state) {
  fixture *f = *state = calloc(1, sizeof *f);
  f->requests.limit = 1 << 24;
  int ends[2];
  assert_int_equal(pipe(ends), 0);
  if ((f->daemon = fork()) == 0) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    dup2(ends[1], STDOUT_FILENO);
    execlp("dbus-daemon", "dbus-daemon", "--session", "--nofork", "--print-address",
           "--address=unix:tmpdir=/tmp", (char *)NULL);
    _exit(1);
  }
  close(ends[1]);
  FILE *output = fdopen(ends[0], "r");
  assert_int_equal(fscanf(output, "%511s", f->address), 1);
  fclose(output);
  char name[32];
  f->bus = join(f, name);
  return 0;
}

static void end_daemon(fixture *f) {
  if (f->daemon > 0 && kill(f->daemon, SIGTERM) == 0)
    waitpid(f->daemon, NULL, 0);
  f->daemon = 0;
}

static int stop_bus(void **state) {
  fixture *f = *state;
  axle_dbus_free(f->bus);
  end_daemon(f);
  free(f->requests.bytes);
  free(f);
  return 0;
}

static void each_request_of_a_long_batch_gets_its_own_reply(void **state) {
  fixture *f = *state;
  int count = AXLE_DBUS_IN_FLIGHT * 4;
  for (int i = 0; i < count; i++)
    add_call(f, "NameHasOwner", i % 3 ? "org.example.Nobody" : DBUS_SERVICE_DBUS);
  assert_int_equal(run(f, f->bus, count, TIMEOUT_MS), count);
  for (int i = 0; i < count; i++)
    assert_memory_equal(reply_to(f, (uint32_t)i), i % 3 ? "b\0" : "b\1", 2);
}

static void invalid_requests_are_refused_and_the_rest_are_sent(void **state) {
  fixture *f = *state;
  add_call_to(f, "not a name", DBUS_PATH_DBUS, "GetId", NULL);
  add_call_to(f, DBUS_SERVICE_DBUS, "no/slash", "GetId", NULL);
  add_call_to(f, DBUS_SERVICE_DBUS, DBUS_PATH_LOCAL, "GetId", NULL);
  add_call(f, "Get.Id", NULL);
  add_call(f, "NameHasOwner", "\xff\xfe");
  add_call(f, "GetNameOwner", DBUS_SERVICE_DBUS);
  assert_int_equal(run(f, f->bus, 6, TIMEOUT_MS), 6);
  for (uint32_t i = 0; i < 5; i++)
    assert_text(reply_to(f, i), DBUS_ERROR_INVALID_ARGS);
  assert_text(reply_to(f, 5), DBUS_SERVICE_DBUS);
}

static void a_silent_peer_holds_up_no_other_reply(void **state) {
  fixture *f = *state;
  char silent_name[32];
  axle_dbus *silent = join(f, silent_name);
  add_call_to(f, silent_name, "/", "GetId", NULL);
  add_call(f, "GetNameOwner", DBUS_SERVICE_DBUS);
  assert_int_equal(run(f, f->bus, 1, TIMEOUT_MS), 1);
  assert_text(reply_to(f, 1), DBUS_SERVICE_DBUS);
  assert_int_equal(axle_dbus_await_replies(f->bus, 2, 10), 1);
  axle_dbus_wake(f->bus);
  assert_int_equal(axle_dbus_await_replies(f->bus, 2, INT32_MAX), 1);
  axle_dbus_free(silent);
}

static void a_late_reply_is_not_taken_for_the_next_batch(void **state) {
  fixture *f = *state;
  add_call(f, "NameHasOwner", DBUS_SERVICE_DBUS);
  run(f, f->bus, 0, 0);
  add_call(f, "GetNameOwner", DBUS_SERVICE_DBUS);
  assert_int_equal(run(f, f->bus, 1, TIMEOUT_MS), 1);
  assert_text(reply_to(f, 0), DBUS_SERVICE_DBUS);
}

static void a_held_request_is_held_until_its_receiver_lets_go_of_it(void **state) {
  fixture *f = *state;
  char silent_name[32];
  axle_dbus *silent = join(f, silent_name);
  add_call_to(f, silent_name, "/", "Act", NULL);
  axle_error error;
  assert_true(axle_dbus_begin_held(f->bus, f->requests.bytes, f->requests.size, &error));
  assert_int_equal(axle_dbus_await_replies(f->bus, 1, 10), 0);
  assert_true(axle_dbus_is_held(f->bus));
  axle_dbus_free(silent);
  /* The bus answers for a receiver that has gone, and drops the message before or soon after. */
  assert_int_equal(axle_dbus_await_replies(f->bus, 1, TIMEOUT_MS), 1);
  end_daemon(f);
  assert_false(axle_dbus_is_held(f->bus));
}

/* Answers one call with the writing end of a new pipe, and returns the reading end. */
static int ask_for_pipe(fixture *f, bool wants_descriptor) {
  DBusConnection *service = dbus_connection_open_private(f->address, NULL);
  assert_true(service && dbus_bus_register(service, NULL));
  add_call_to(f, dbus_bus_get_unique_name(service), "/", "Open", NULL);
  axle_error error;
  assert_true((wants_descriptor ? axle_dbus_begin_for_descriptor : axle_dbus_begin)(
      f->bus, f->requests.bytes, f->requests.size, &error));
  f->requests.size = 0;
  assert_int_equal(axle_dbus_await_replies(f->bus, 1, 0), 0);
  DBusMessage *call = NULL;
  while (!call || dbus_message_get_type(call) != DBUS_MESSAGE_TYPE_METHOD_CALL) {
    if (call)
      dbus_message_unref(call);
    if (!(call = dbus_connection_pop_message(service)))
      assert_true(dbus_connection_read_write(service, TIMEOUT_MS));
  }
  int ends[2];
  assert_int_equal(pipe2(ends, O_CLOEXEC), 0);
  DBusMessage *reply = dbus_message_new_method_return(call);
  assert_true(dbus_message_append_args(reply, DBUS_TYPE_UNIX_FD, &ends[1], DBUS_TYPE_INVALID));
  assert_true(dbus_connection_send(service, reply, NULL));
  dbus_connection_flush(service);
  dbus_message_unref(reply);
  dbus_message_unref(call);
  close(ends[1]);
  assert_int_equal(axle_dbus_await_replies(f->bus, 1, TIMEOUT_MS), 1);
  dbus_connection_close(service);
  dbus_connection_unref(service);
  return ends[0];
}

static void assert_no_writer_is_left(int reading_end) {
  axle_error error = {0};
  uint8_t byte;
  assert_int_equal(axle_descriptor_read(reading_end, &byte, 1, TIMEOUT_MS, &error), -1);
  assert_int_equal(error.kind, AXLE_OK);
  axle_descriptor_close(reading_end);
}

static void a_descriptor_that_is_taken_belongs_to_the_caller(void **state) {
  fixture *f = *state;
  int reading_end = ask_for_pipe(f, true);
  int taken = axle_dbus_take_descriptor(f->bus);
  assert_int_equal(axle_dbus_take_descriptor(f->bus), -1);
  assert_true(fcntl(taken, F_GETFD) & FD_CLOEXEC);
  axle_error error;
  uint8_t bytes[8];
  assert_int_equal(axle_descriptor_read(reading_end, bytes, sizeof bytes, 0, &error), 0);
  assert_int_equal(axle_descriptor_write(taken, (const uint8_t *)"ab", 2, 0, &error), 2);
  assert_int_equal(axle_descriptor_read(reading_end, bytes, sizeof bytes, 0, &error), 2);
  assert_memory_equal(bytes, "ab", 2);
  axle_descriptor_close(taken);
  assert_no_writer_is_left(reading_end);
}

static void a_descriptor_that_nobody_takes_is_closed(void **state) {
  fixture *f = *state;
  assert_no_writer_is_left(ask_for_pipe(f, false));

  int reading_end = ask_for_pipe(f, true);
  add_call(f, "GetId", NULL);
  run(f, f->bus, 1, TIMEOUT_MS);
  assert_no_writer_is_left(reading_end);

  reading_end = ask_for_pipe(f, true);
  axle_dbus_free(f->bus);
  f->bus = NULL;
  assert_no_writer_is_left(reading_end);
}

static void a_matching_signal_is_delivered(void **state) {
  fixture *f = *state;
  add_call(f, "AddMatch", "member='NameOwnerChanged'");
  run(f, f->bus, 1, TIMEOUT_MS);
  axle_dbus_take_signals(f->bus, f->replies, sizeof f->replies);
  char name[32];
  axle_dbus *other = join(f, name);
  int size = axle_dbus_await_signals(f->bus, TIMEOUT_MS);
  assert_int_equal(axle_dbus_take_signals(f->bus, f->replies, sizeof f->replies), size);
  assert_text(f->replies + 4, DBUS_SERVICE_DBUS);
  assert_non_null(memmem(f->replies, (size_t)size, name, strlen(name)));
  assert_int_equal(axle_dbus_take_dropped_signals(f->bus), 0);
  axle_dbus_free(other);
}

static void the_death_of_the_bus_is_reported(void **state) {
  fixture *f = *state;
  end_daemon(f);
  add_call(f, "GetId", NULL);
  assert_int_equal(run(f, f->bus, 1, TIMEOUT_MS), -1);
}

static void only_local_sockets_are_opened(void **state) {
  (void)state;
  axle_error error;
  assert_null(axle_dbus_open("unix:path=/nonexistent;unixexec:path=/nonexistent", &error));
  assert_non_null(strstr(error.message, "not a local socket"));
  assert_null(axle_dbus_open("unix:path=/nonexistent", &error));
  assert_int_equal(error.kind, AXLE_ERROR_NO_DESKTOP);
}

static axle_buffer nested_request(void) {
  axle_buffer request = {.limit = 4096};
  put_header(&request, "", "/", "Nested", "(aib)v");
  put_word(&request, 2);
  put_word(&request, 7);
  put_word(&request, 8);
  put_word(&request, 1);
  put_text(&request, "a{ss}");
  put_word(&request, 1);
  put_text(&request, "k");
  put_text(&request, "v");
  return request;
}

static void containers_survive_encoding_and_decoding(void **state) {
  (void)state;
  axle_buffer request = nested_request();
  DBusMessage *message = axle_dbus_decode_request(request.bytes, request.size);
  assert_string_equal(dbus_message_get_signature(message), "(aib)v");
  axle_buffer record = {.limit = 4096};
  assert_true(axle_dbus_encode_reply(&record, 0, message));
  const uint8_t *values = record.bytes + REPLY_HEADER;
  assert_memory_equal(values, "[[i", 3);
  assert_int_equal(word_at(values + 8), 8);
  assert_memory_equal(values + 12, "]b\1][[", 6);
  assert_text(values + 24, "v");

  size_t size = record.size;
  record.limit = size + 20;
  assert_false(axle_dbus_encode_reply(&record, 1, message));
  assert_int_equal(record.size, size);
  dbus_message_unref(message);
  free(request.bytes);
  free(record.bytes);
}

static void no_damaged_request_aborts_the_process(void **state) {
  (void)state;
  axle_buffer request = nested_request();
  for (size_t size = 0; size < request.size; size++)
    assert_null(axle_dbus_decode_request(request.bytes, size));
  for (size_t at = 0; at < request.size; at++) {
    uint8_t original = request.bytes[at];
    for (int byte = 0; byte < 256; byte++) {
      request.bytes[at] = (uint8_t)byte;
      DBusMessage *message = axle_dbus_decode_request(request.bytes, request.size);
      if (message)
        dbus_message_unref(message);
    }
    request.bytes[at] = original;
  }
  free(request.bytes);
}

#define ON_A_BUS(test) cmocka_unit_test_setup_teardown(test, start_bus, stop_bus)

int main(void) {
  const struct CMUnitTest tests[] = {
      ON_A_BUS(each_request_of_a_long_batch_gets_its_own_reply),
      ON_A_BUS(invalid_requests_are_refused_and_the_rest_are_sent),
      ON_A_BUS(a_silent_peer_holds_up_no_other_reply),
      ON_A_BUS(a_late_reply_is_not_taken_for_the_next_batch),
      ON_A_BUS(a_held_request_is_held_until_its_receiver_lets_go_of_it),
      ON_A_BUS(a_descriptor_that_is_taken_belongs_to_the_caller),
      ON_A_BUS(a_descriptor_that_nobody_takes_is_closed),
      ON_A_BUS(a_matching_signal_is_delivered),
      ON_A_BUS(the_death_of_the_bus_is_reported),
      cmocka_unit_test(only_local_sockets_are_opened),
      cmocka_unit_test(containers_survive_encoding_and_decoding),
      cmocka_unit_test(no_damaged_request_aborts_the_process),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
