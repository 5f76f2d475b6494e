# Profile-guided optimisation, with gcc. A first build counts the branches that it takes while
# mk/train.sh runs it, and a second one is laid out for those counts.

COUNTING := $(BUILD)/counting
TUNED := $(BUILD)/release
TUNING := -fprofile-use -fprofile-correction -fprofile-partial-training -Wno-missing-profile

.PHONY: release

release: ## build a faster build/mlfront with gcc, in three times as long
	+@$(SUBMAKE) BUILD=$(COUNTING) CFLAGS='-O2 -fprofile-generate -w' LTO= $(COUNTING)/mlfront
	+@$(SUBMAKE) $(TUNED)/trained
	+@$(SUBMAKE) BUILD=$(TUNED) CFLAGS='-O2 -g $(TUNING)' LTO=-flto=auto $(TUNED)/mlfront
	cp $(TUNED)/mlfront $(COMMAND)

# gcc looks for the counts of NAME.lto.o in NAME.lto.gcda. Objects made with older counts must go.
$(TUNED)/trained: $(wildcard $(COUNTING)/mlfront) mk/train.sh
	@rm -rf $(TUNED) && find $(COUNTING) -name '*.gcda' -exec rm {} +
	$(call step,TRAIN) sh mk/train.sh $(COUNTING)
	@cd $(COUNTING) && find . -name '*.gcda' | while read -r counts; do \
	  mkdir -p "../release/$${counts%/*}" && cp "$$counts" "../release/$${counts%.gcda}.lto.gcda"; done
	@touch $@
