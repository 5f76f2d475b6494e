# Profile-guided optimisation, with gcc. A first build counts the branches that it takes while
# mk/train.sh runs it, and a second one is laid out for those counts.

TUNED := $(BUILD)/release
TUNING := -fprofile-use -fprofile-correction -fprofile-partial-training -Wno-missing-profile

.PHONY: release

release: ## build a faster build/mlfront, with gcc and in three times as long
	@$(PACKAGES) check $(BUILD_NEEDS)
	+@$(SUBMAKE) BUILD=$(TUNED) CFLAGS='-O2 -fprofile-generate -w' LTO= \
	  COMMAND=$(TUNED)/counting $(TUNED)/counting
	+@$(SUBMAKE) $(TUNED)/trained
	+@$(SUBMAKE) BUILD=$(TUNED) CFLAGS='-O2 -g $(TUNING)' LTO=-flto=auto $(TUNED)/mlfront
	rm -f $(COMMAND) && cp $(TUNED)/mlfront $(COMMAND)

# The first build makes NAME.o and NAME.gcda. For NAME.lto.o, gcc looks for NAME.lto.gcda.
$(TUNED)/trained: $(wildcard $(TUNED)/counting) mk/train.sh
	@find $(TUNED) \( -name '*.gcda' -o -name '*.lto.o' \) -exec rm {} +
	$(call step,TRAIN) sh mk/train.sh $(TUNED)/counting
	@find $(TUNED) -name '*.gcda' > $@.list
	@while read -r counts; do mv "$$counts" "$${counts%.gcda}.lto.gcda"; done < $@.list
	@mv $@.list $@
