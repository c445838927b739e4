# `make` needs a C11 compiler and GNU make. docs/development.md describes the other targets.

BUILD ?= build
CFLAGS ?= -O2
PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/.*define VERSION "\(.*\)"/\1/p' solver/cli/arguments.h)

WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
	-Wcast-qual -Wformat=2 -Wundef -Wvla -Wno-missing-field-initializers
# Fused multiply-add would round differently from one machine to the next.
LANGUAGE := -std=c11 -Isolver -ffp-contract=off
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all -g -O1

ifneq (,$(findstring mingw,$(shell $(CC) -dumpmachine)))
OTHER_SYSTEM := solver/cli/system_posix.c
EXE := .exe
else
OTHER_SYSTEM := solver/cli/system_windows.c
endif

tree = $(sort $(foreach depth,* */* */*/*,$(wildcard $(1)/$(depth).$(2))))
SOURCES := $(filter-out $(OTHER_SYSTEM),$(call tree,solver,c))
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o)
CORE := $(filter-out %/cli/main.o,$(OBJECTS))
PROGRAM := $(BUILD)/cgsteps$(EXE)

.PHONY: all clean
all: $(PROGRAM)

$(PROGRAM): $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lm

$(BUILD)/solver/%.o: solver/%.c Makefile
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

clean:
	rm -rf $(BUILD)

-include $(OBJECTS:.o=.d)
