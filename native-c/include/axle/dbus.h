/* Batched, pipelined D-Bus calls.
 *
 * A batch crosses this interface as one buffer of requests and comes back as one buffer of replies.
 * All numbers in both are in the machine's byte order, with no padding. A "text" is a 32-bit length
 * and that many bytes of UTF-8; in a request a zero byte follows.
 *
 * Request:  32-bit size of the rest; then the texts destination (empty on a peer connection), path,
 *           interface, member and signature; then the arguments, as the signature lists them:
 *           b, i, u in 32 bits; d in 64; s, o as a text; a structure or dictionary entry as its
 *           fields; an array as a 32-bit count and its items; a variant as a signature and a value.
 *
 * Reply:    32-bit size of the rest; the 32-bit index of its request; a byte that is 1 for an
 *           error; for an error, its name as a tagged text; then tagged values.
 *
 * Signal:   32-bit size of the rest; sender, path, interface and member as tagged texts; then
 *           tagged values. A method call has its serial, tagged, before the sender.
 *
 * Tagged:   'b' and a byte; 'i' and 32 bits (any integer that fits); 'x' and 64 bits; 'd' and a
 *           double; 's' and a text; '[', the members of any container, ']'. A variant is its value.
 *
 * Replies describe themselves, so a reader can survive one of the wrong type.
 *
 * One thread at a time may use a connection, except for axle_dbus_wake. Open one per thread.
 */
#ifndef AXLE_DBUS_H
#define AXLE_DBUS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "axle/error.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Requests that may await their replies at once. */
#define AXLE_DBUS_IN_FLIGHT 256
/* Bytes of replies held for one batch. A reply past that becomes a LimitsExceeded error. */
#define AXLE_DBUS_MAX_REPLY_BYTES (32 * 1024 * 1024)
/* Bytes of signals held until they are taken. Signals past that are dropped and counted. */
#define AXLE_DBUS_MAX_SIGNAL_BYTES (4 * 1024 * 1024)

typedef struct axle_dbus axle_dbus;

/* Connects to a bus or a peer at a "unix:" address without waiting for it to answer. On a bus the
 * first request must be Hello. Returns NULL on failure. */
axle_dbus *axle_dbus_open(const char *address, axle_error *error);

void axle_dbus_free(axle_dbus *bus);

/* Starts a batch and abandons the one before it. The buffer is copied. A request that is not valid
 * D-Bus is answered here with an InvalidArgs error; the others are still sent. */
bool axle_dbus_begin(axle_dbus *bus, const uint8_t *requests, size_t size, axle_error *error);

/* Like axle_dbus_begin, for a peer that must get nothing more on this connection until it has
 * handled the batch, not even that we have gone. Each request carries two descriptors as extra
 * arguments, which the peer holds for as long as it holds the message: our end of the socket, which
 * so outlives this process, and a pipe, whose end tells axle_dbus_is_held. The peer must have
 * answered an earlier request. */
bool axle_dbus_begin_held(axle_dbus *bus, const uint8_t *requests, size_t size, axle_error *error);

/* Whether the peer still holds a request of the last held batch. */
bool axle_dbus_is_held(axle_dbus *bus);

/* Like axle_dbus_begin, and keeps the descriptor with which a reply begins. One that is not taken
 * is closed with the batch. All other descriptors are closed on arrival, and each reads as -1. */
bool axle_dbus_begin_for_descriptor(axle_dbus *bus, const uint8_t *requests, size_t size,
                                    axle_error *error);

/* The descriptor that was kept, which the caller then owns, or -1. */
int axle_dbus_take_descriptor(axle_dbus *bus);

/* From now on a method call to this connection arrives among the signals. */
void axle_dbus_accept_calls(axle_dbus *bus);

/* Answers such a call with one string. What the socket does not take at once goes in later waits.
 */
bool axle_dbus_reply(axle_dbus *bus, const char *caller, uint32_t serial, const char *text,
                     axle_error *error);

/* Works on the batch until `wanted` requests have been answered, `wait_ms` have passed or the
 * connection is woken. Returns how many have been answered, or -1 when the connection is lost. */
int axle_dbus_await_replies(axle_dbus *bus, int wanted, int wait_ms);

/* Waits until there are signals to take, `wait_ms` have passed or the connection is woken. Returns
 * their size in bytes, or -1 when there are none and the connection is lost. */
int axle_dbus_await_signals(axle_dbus *bus, int wait_ms);

/* Ends the current wait, or the next one. Any thread may call it. */
void axle_dbus_wake(axle_dbus *bus);

/* The size in bytes of the replies that have arrived and have not been taken. */
size_t axle_dbus_replies_size(const axle_dbus *bus);

/* Each moves all that has arrived into `out` and returns its size; 0 if `capacity` is too small. */
size_t axle_dbus_take_replies(axle_dbus *bus, uint8_t *out, size_t capacity);
size_t axle_dbus_take_signals(axle_dbus *bus, uint8_t *out, size_t capacity);

/* How many signals were dropped since this was last called. */
int axle_dbus_take_dropped_signals(axle_dbus *bus);

#ifdef __cplusplus
}
#endif

#endif
