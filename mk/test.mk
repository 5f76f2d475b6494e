# The tests that need no OCaml. ONLY='golden/syntax cli/exit.t' picks some by their path under tests/.

UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/unit/*_test.c))
RUN_TESTS = $(PYTHON) tests/run.py --build $(BUILD)

# Only what the chosen tests run is built.
PICKED := $(patsubst tests/%,%,$(or $(ONLY),unit all))
PICKED_UNITS := $(filter $(addsuffix %,$(addprefix $(BUILD)/tests/,$(PICKED:.c=))),$(UNIT_TESTS))
TEST_PROGRAMS := $(PICKED_UNITS) $(if $(filter-out unit%,$(PICKED)),$(COMMAND))

.PHONY: test golden

test: $(TEST_PROGRAMS) ## run the tests; ONLY=golden/syntax picks some
	@$(RUN_TESTS) $(ONLY)

golden: $(COMMAND) ## rewrite the expected output of golden tests and transcripts
	@$(RUN_TESTS) --rewrite $(ONLY)

$(UNIT_TESTS): %: %.o $(LIBRARY_OBJECTS)
	$(call step,LD) $(LINK) $^ $(TEST_LDFLAGS) $(LDLIBS) -lcmocka -o $@

-include $(UNIT_TESTS:=.d)
