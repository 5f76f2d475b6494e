# libFuzzer under ASan and UBSan, for each tests/fuzz/NAME_fuzz.c. Beside a harness, NAME.seeds may
# list patterns of files to start from, and NAME.dict may give tokens. All share tests/fuzz/support.

FUZZ_SECONDS ?= 900
FUZZ_LENGTH := 4096
FUZZ ?= $(patsubst tests/fuzz/%_fuzz.c,%,$(wildcard tests/fuzz/*_fuzz.c))
FUZZERS := $(FUZZ:%=$(BUILD)/tests/fuzz/%_fuzz)
FUZZ_SUPPORT := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/fuzz/support/*.c))

.PHONY: fuzz run-fuzzers saved-seeds

# Tracing comparisons would take a third of the time, and the dictionaries give the same words. The
# entropic schedule would take two thirds. ASan sees no overflow within a chunk of an arena, so each
# allocation gets its own.
fuzz: ## fuzz each harness, or those in FUZZ, for FUZZ_SECONDS (900)
	$(if $(FUZZ),,$(error No harness in tests/fuzz))
	@$(PACKAGES) install $(BUILD_NEEDS) lsp fuzz
	@$(PACKAGES) install fuzz-runtime
	+@$(SUBMAKE) run-fuzzers BUILD=$(BUILD)/fuzz CC=clang \
	  CFLAGS='-O1 -g $(SANITIZERS) -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp' \
	  CPPFLAGS='$(CPPFLAGS) -DARENA_FIRST_CHUNK=1 -DARENA_LARGEST_CHUNK=1'

run-fuzzers: $(FUZZ:%=fuzz-%)

# What a run learns stays in NAME_fuzz.corpus for the next one. A finding is saved beside it.
fuzz-%: $(BUILD)/tests/fuzz/%_fuzz
	@mkdir -p $<.corpus
	@for seed in $(wildcard $(shell cat tests/fuzz/$*.seeds 2>/dev/null)); do \
	  cp $$seed $<.corpus/$$(echo $$seed | tr / -); done
	@$< $<.corpus -max_total_time=$(FUZZ_SECONDS) -max_len=$(FUZZ_LENGTH) -entropic=0 \
	  -timeout=25 -rss_limit_mb=4096 \
	  -artifact_prefix=$<. $(addprefix -dict=,$(wildcard tests/fuzz/$*.dict)) > $<.log 2>&1 || \
	  { tail -n 60 $<.log; exit 1; }
	@echo "$*: $$(tail -n 1 $<.log)"

# A dump that is cut short never gets past the reader, so the seeds must fit whole.
fuzz-ir fuzz-core: FUZZ_LENGTH := 16384
fuzz-ir fuzz-core: saved-seeds
saved-seeds: $(COMMAND)
	@MLFRONT=$(COMMAND) $(PYTHON) -B tests/verify/write_seeds.py $(BUILD)/tests/fuzz/{}_fuzz.corpus

$(FUZZERS): %: %.o $(FUZZ_SUPPORT)
	$(call step,LD) $(LINK) -fsanitize=fuzzer $^ $(LDLIBS) -o $@

# The server's names may clash with those that the library keeps to itself.
$(filter-out %/lsp_fuzz,$(FUZZERS)): $(LIBRARY_OBJECTS)
$(BUILD)/tests/fuzz/lsp_fuzz: $(filter-out %/main.o,$(SERVER_OBJECTS)) $(BUILD)/libmlfront.o
$(BUILD)/tests/fuzz/lsp_fuzz: LDLIBS += -ljansson

-include $(FUZZERS:=.d) $(FUZZ_SUPPORT:.o=.d)
