CFLAGS ?= -O2 -g
SOURCES := $(wildcard src/*/*.c src/*/*/*.c)
OBJECTS := $(SOURCES:%.c=build/%.o)

objects: $(OBJECTS)

build/%.o: %.c
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -Wall -Wextra -Isrc -Iinclude $(CFLAGS) -MMD -c $< -o $@

-include $(OBJECTS:.o=.d)
