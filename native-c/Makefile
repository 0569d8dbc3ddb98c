# make: target/libaxlecore.a.  make check: the structure, and the unit tests under ASan and UBSan.
# WERROR=yes turns warnings into errors and has `check` check the format too.

PACKAGES := dbus-1 xkbcommon
X11_PACKAGES := xkbcommon-x11 xcb xcb-xtest xcb-xkb xcb-shape xcb-record xcb-res xau
WERROR ?= yes

WARNINGS := -Wall -Wextra -Wshadow -Wstrict-prototypes $(if $(filter yes,$(WERROR)),-Werror)
PREPROCESS := $(CC) -std=c11 -D_GNU_SOURCE -Iinclude -Isrc \
	$(shell pkg-config --cflags $(PACKAGES) $(X11_PACKAGES))
COMPILE := $(PREPROCESS) $(WARNINGS) -pthread -MMD -MP
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer

FILES := $(sort $(shell find include src test fuzz -name '*.[ch]'))
SOURCES := $(filter src/%.c,$(FILES))
OBJECTS := $(SOURCES:%.c=target/release/%.o)
SANITIZED := $(SOURCES:%.c=target/sanitized/%.o)
TESTS := $(patsubst %.c,target/sanitized/%,$(filter test/%_test.c,$(FILES)))

# Tests outside test/x11 link a fake driver in place of the real ones, and no X11 library.
FAKE_DRIVER := target/sanitized/test/input/fake_driver.o
DRIVERLESS := $(filter-out target/sanitized/src/x11/% %/driver_selection.o,$(SANITIZED))
X11_TESTS := $(filter target/sanitized/test/x11/%,$(TESTS))
link = $(CC) $(SANITIZE) -pthread $^ $(shell pkg-config --libs $(1) cmocka) -lm -o $@

.PHONY: check check-format check-includes check-cycles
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

$(X11_TESTS): %: %.o $(SANITIZED)
	$(call link,$(PACKAGES) $(X11_PACKAGES))

$(filter-out $(X11_TESTS),$(TESTS)): %: %.o $(DRIVERLESS) $(FAKE_DRIVER)
	$(call link,$(PACKAGES))

check: $(TESTS) check-includes check-cycles $(if $(filter yes,$(WERROR)),check-format)
	@set -e; for test in $(TESTS); do $$test; done

check-format:
	clang-format --dry-run -Werror $(FILES)

# The compiler lists indirect includes too. The first line proves that the pattern finds X11's.
X11_HEADER := '/(xcb|X11)/|xkbcommon-x11'
check-includes:
	@$(PREPROCESS) -M src/x11/connection/display.h | grep -Eq $(X11_HEADER)
	@set -e; for file in $(filter-out src/x11/% test/x11/%,$(FILES)); do \
		headers=$$($(PREPROCESS) -M $$file); \
		if echo "$$headers" | grep -Eq $(X11_HEADER); then \
			echo "$$file includes an X11 header. Only src/x11 and test/x11 may." >&2; exit 1; \
		fi; \
	done

# Pairs each object with those whose symbols it uses. tsort fails on a cycle, and names its files.
check-cycles: $(SANITIZED)
	@nm -APg $^ | awk '$$3 == "U" { uses[$$1, $$2] } $$3 != "U" { home[$$2] = $$1 } END { \
		for (use in uses) { split(use, part, SUBSEP); if (part[2] in home) print part[1], home[part[2]] } \
		}' | tsort >/dev/null

-include $(OBJECTS:.o=.d) $(SANITIZED:.o=.d) $(TESTS:=.d) $(FAKE_DRIVER:.o=.d)
