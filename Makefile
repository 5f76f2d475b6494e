# Builds mlfront under $(BUILD). `make help` lists the targets; mk/ holds the other groups of rules.

BUILD ?= build
CFLAGS ?= -O2 -g
BISON ?= bison
FLEX ?= flex
OBJCOPY ?= objcopy
# The system's Python comes first, because it sees the modules that apt installs.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)

# What Apple's tools do in another way.
SYSTEM ?= $(shell uname -s)
ifeq ($(SYSTEM),Darwin)
SHARED := libmlfront.dylib
SONAME := libmlfront.1.dylib
SHARED_FLAGS = -dynamiclib '-Wl,-install_name,$(LIBDIR)/$(SONAME)'
join_exporting = $(CC) -r -nostdlib '-Wl,-exported_symbol,_$1' $2 -o $3
STATIC ?=
else
SHARED := libmlfront.so
SONAME := libmlfront.so.1
SHARED_FLAGS = -shared -Wl,-soname,$(SONAME)
join_exporting = $(CC) -r -nostdlib $2 -o $3 && $(OBJCOPY) --wildcard --keep-global-symbol='$1' $3
endif

MAKEFLAGS += --no-builtin-rules --no-print-directory
.DEFAULT_GOAL := all
.DELETE_ON_ERROR:

# `make V=1` shows each command in full.
step = @mkdir -p $(@D); $(if $(V),set -x;,printf '  %-6s %s\n' $1 $@;)

# A target that installs packages builds afterwards, in a second make that uses every core.
PACKAGES = CC='$(CC)' BISON='$(BISON)' FLEX='$(FLEX)' PYTHON='$(PYTHON)' sh mk/packages.sh
SUBMAKE = $(MAKE) $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell getconf _NPROCESSORS_ONLN))

# A release's tarball brings the output of flex and bison with it.
BUILD_NEEDS := compiler $(if $(wildcard generated),,generators)

SERVER_SOURCES := $(sort $(wildcard src/lsp/*.c))
SOURCES := $(filter-out $(SERVER_SOURCES),$(sort $(shell find src -name '*.c')))
TEXTS := $(shell find src -type f ! -name '*.[ch]' ! -name '*.def' ! -name '*.mli' ! -name '*.ml' ! -name '.*')
INTERFACES := $(sort $(wildcard src/load/builtin/stdlib/*.mli))
RUNTIME := $(sort $(wildcard src/lower/runtime/*.ml))
PARSERS := $(patsubst %.y,$(BUILD)/%.tab.c,$(wildcard grammar/*.y))
SCANNERS := $(patsubst %.l,$(BUILD)/%.lex.c,$(wildcard grammar/*.l))
GENERATED_HEADERS := $(PARSERS:.c=.h) $(TEXTS:src/%=$(BUILD)/embed/%.h) \
                     $(BUILD)/embed/load/builtin/stdlib.h $(BUILD)/embed/lower/runtime.h

OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o) $(PARSERS:.c=.o) $(SCANNERS:.c=.o)
SERVER_OBJECTS := $(SERVER_SOURCES:%.c=$(BUILD)/%.o)
COMMAND_OBJECTS := $(filter $(BUILD)/src/cli/%,$(OBJECTS))
LIBRARY_OBJECTS := $(filter-out $(COMMAND_OBJECTS),$(OBJECTS))
COMMAND := $(BUILD)/mlfront

LANGUAGE_FLAGS = -std=gnu11 -Wall -Wextra -Isrc -Iinclude -I$(BUILD) $(CPPFLAGS)
COMPILE = $(CC) $(LANGUAGE_FLAGS) -pthread -fPIC -fno-semantic-interposition $(CFLAGS) -MMD -MP
LINK = $(CC) -pthread $(CFLAGS) $(LDFLAGS)

.PHONY: all objects libraries demo clean help toolchain

all: $(COMMAND) ## build the command, build/mlfront

objects: $(OBJECTS) ## compile without linking

libraries: $(BUILD)/libmlfront.a $(BUILD)/$(SHARED) ## build libmlfront.a and libmlfront.so

demo: ## install what is missing, build, and print a sample's typed tree
	@$(PACKAGES) install $(BUILD_NEEDS)
	+@$(SUBMAKE) all
	cat samples/identity.ml
	$(COMMAND) -dtyped samples/identity.ml

clean: ## remove all that was built
	rm -rf $(BUILD)

help: ## list the targets
	@sed -n 's/^\([a-z-]*\):.* ## /\1:/p' Makefile mk/*.mk | \
	  while IFS=: read -r target text; do printf '  %-12s %s\n' "$$target" "$$text"; done

# With gcc and the default flags, the command is optimised as a whole, from objects of its own.
ifeq ($(origin CFLAGS) $(origin LTO),file undefined)
LTO := $(shell [ -x "$$($(CC) -print-prog-name=lto1 2> /dev/null)" ] && echo -flto=auto)
endif
LINKED_OBJECTS := $(if $(LTO),$(OBJECTS:.o=.lto.o),$(OBJECTS))

# Loading libc is a fifth of a short run, so the command is static where that links. STATIC= opts out.
# A copy, like an installed one, starts sooner than the file that the linker has written piecemeal.
STATIC ?= $(if $(findstring -fsanitize,$(CFLAGS)),,-static-pie)
$(COMMAND): $(LINKED_OBJECTS)
	$(call step,LD) $(LINK) $(LTO) $(STATIC) $^ $(LDLIBS) -o $@.linked 2> /dev/null || \
	  $(LINK) $(LTO) $^ $(LDLIBS) -o $@.linked
	@rm -f $@ && cp $@.linked $@ && rm $@.linked

# The library as one object in which only mlfront_* is global, so no name can clash with a client's.
$(BUILD)/libmlfront.o: $(LIBRARY_OBJECTS)
	$(call step,LD) $(call join_exporting,mlfront_*,$^,$@)

$(BUILD)/libmlfront.a: $(BUILD)/libmlfront.o
	$(call step,AR) $(AR) rcs $@ $<

$(BUILD)/$(SHARED): $(BUILD)/libmlfront.o
	$(call step,LD) $(LINK) $(SHARED_FLAGS) $< $(LDLIBS) -o $@
	@ln -sf $(SHARED) $(BUILD)/$(SONAME)

$(BUILD)/%.o: %.c | $(GENERATED_HEADERS)
	$(call step,CC) $(COMPILE) -c $< -o $@

$(BUILD)/grammar/%.o: $(BUILD)/grammar/%.c | $(GENERATED_HEADERS)
	$(call step,CC) $(COMPILE) -c $< -o $@

$(BUILD)/%.lto.o: %.c | $(GENERATED_HEADERS)
	$(call step,CC) $(COMPILE) $(LTO) -c $< -o $@

$(BUILD)/grammar/%.lto.o: $(BUILD)/grammar/%.c | $(GENERATED_HEADERS)
	$(call step,CC) $(COMPILE) $(LTO) -c $< -o $@

ifeq ($(wildcard generated),)
$(BUILD)/%.tab.c $(BUILD)/%.tab.h: %.y
	$(call step,BISON) $(BISON) -d -o $(BUILD)/$*.tab.c $<

$(BUILD)/grammar/ocaml.tab.c $(BUILD)/grammar/ocaml.tab.h: grammar/skeleton.m4

$(BUILD)/%.lex.c: %.l
	$(call step,FLEX) $(FLEX) -o $@ $<
else
$(PARSERS) $(PARSERS:.c=.h) $(SCANNERS): $(BUILD)/grammar/%: generated/%
	$(call step,CP) cp $< $@
endif

$(BUILD)/embed/%.h: src/% mk/embed.sh
	$(call step,EMBED) sh mk/embed.sh $< > $@

$(BUILD)/embed/load/builtin/stdlib.h: $(INTERFACES) mk/embed.sh
	$(call step,EMBED) sh mk/embed.sh $(INTERFACES) > $@

$(BUILD)/embed/lower/runtime.h: $(RUNTIME) mk/embed.sh
	$(call step,EMBED) sh mk/embed.sh $(RUNTIME) > $@

$(PARSERS) $(SCANNERS) $(GENERATED_HEADERS): | toolchain

toolchain:
	@$(PACKAGES) check $(BUILD_NEEDS)

include $(sort $(wildcard mk/*.mk))
-include $(OBJECTS:.o=.d) $(OBJECTS:.o=.lto.d)
