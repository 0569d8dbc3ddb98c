# make: target/libaxlecore.a.  make check: the unit tests under ASan and UBSan.
# WERROR=yes turns warnings into errors and has `check` check the format too.

PACKAGES := dbus-1 xkbcommon xkbcommon-x11 xcb xcb-xtest xcb-xkb xcb-shape xcb-record xcb-res xau
WERROR ?= yes

WARNINGS := -Wall -Wextra -Wshadow -Wstrict-prototypes $(if $(filter yes,$(WERROR)),-Werror)
COMPILE := $(CC) -std=c11 -D_GNU_SOURCE $(WARNINGS) -pthread -MMD -MP -Iinclude -Isrc \
	$(shell pkg-config --cflags $(PACKAGES))
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer

SOURCES := $(wildcard src/*/*.c)
OBJECTS := $(SOURCES:%.c=target/release/%.o)
SANITIZED := $(SOURCES:%.c=target/sanitized/%.o)
TESTS := $(patsubst %.c,target/sanitized/%,$(wildcard test/*/*_test.c))

.PHONY: check check-format
.SECONDARY:

target/libaxlecore.a: $(OBJECTS)
	$(RM) $@
	$(AR) rcs $@ $^

target/release/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -O2 -fPIC -fvisibility=hidden -c $< -o $@

target/sanitized/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) $(SANITIZE) -c $< -o $@

target/sanitized/%_test: target/sanitized/%_test.o $(SANITIZED)
	$(CC) $(SANITIZE) -pthread $^ $(shell pkg-config --libs $(PACKAGES) cmocka) -lm -o $@

check: $(TESTS) $(if $(filter yes,$(WERROR)),check-format)
	@set -e; for test in $(TESTS); do $$test; done

check-format:
	clang-format --dry-run -Werror $(wildcard include/*/*.h src/*/*.[ch] test/*/*.[ch] fuzz/*.[ch])

-include $(wildcard target/*/*/*/*.d)
