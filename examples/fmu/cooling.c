/* A body that cools towards its surroundings, dT/dt = -k (T - ambient), as a co-simulation FMU of both FMI 2 and FMI 3.
 * It has only the functions that Quadrat calls. A real FMU is exported by a modelling tool. */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { K, AMBIENT, START, TEMPERATURE, HALF_LIFE, COUNT };
enum { OK = 0, ERROR = 3 };
typedef struct { double real[COUNT]; bool euler; } Body;

static void *create(void) {
  Body *body = calloc(1, sizeof *body);
  *body = (Body){.real = {[K] = 0.05, [AMBIENT] = 20, [START] = 95}};
  return body;
}

static int initialise(Body *body) {
#ifdef CRASH_ABOVE
  if (body->real[START] > CRASH_ABOVE) abort();
#endif
  if (body->real[START] < body->real[AMBIENT]) {
    printf("assert: the body must start warmer than its surroundings\n");
    return ERROR;
  }
  body->real[TEMPERATURE] = body->real[START];
  body->real[HALF_LIFE] = log(2) / body->real[K];
  return OK;
}

static int step(Body *body, double length) {
  double left = body->euler ? 1 - body->real[K] * length : exp(-body->real[K] * length);
  body->real[TEMPERATURE] = body->real[AMBIENT] + left * (body->real[TEMPERATURE] - body->real[AMBIENT]);
  return OK;
}

static int set(Body *body, const unsigned *references, size_t count, const double *values) {
  for (size_t i = 0; i < count; i++) body->real[references[i]] = values[i];
  return OK;
}

static int get(Body *body, const unsigned *references, size_t count, double *values) {
  for (size_t i = 0; i < count; i++) values[i] = body->real[references[i]];
  return OK;
}

/* C lets a caller pass more arguments than a function names, so those that are not used are left out. */
void *fmi2Instantiate(void) { return create(); }
int fmi2SetupExperiment(void) { return OK; }
int fmi2EnterInitializationMode(void) { return OK; }
int fmi2ExitInitializationMode(Body *body) { return initialise(body); }
int fmi2SetReal(Body *body, const unsigned *references, size_t count, const double *values) { return set(body, references, count, values); }
int fmi2GetReal(Body *body, const unsigned *references, size_t count, double *values) { return get(body, references, count, values); }
int fmi2SetBoolean(Body *body, const unsigned *references, size_t count, const int *values) { body->euler = values[0]; return OK; }
int fmi2DoStep(Body *body, double time, double length) { return step(body, length); }
int fmi2Terminate(void) { return OK; }
void fmi2FreeInstance(Body *body) { free(body); }

void *fmi3InstantiateCoSimulation(void) { return create(); }
int fmi3EnterInitializationMode(void) { return OK; }
int fmi3ExitInitializationMode(Body *body) { return initialise(body); }
int fmi3SetFloat64(Body *body, const unsigned *references, size_t count, const double *values) { return set(body, references, count, values); }
int fmi3GetFloat64(Body *body, const unsigned *references, size_t count, double *values) { return get(body, references, count, values); }
int fmi3SetBoolean(Body *body, const unsigned *references, size_t count, const bool *values) { body->euler = values[0]; return OK; }
int fmi3DoStep(Body *body, double time, double length, bool final, bool *event, bool *ends) { *event = *ends = false; return step(body, length); }
int fmi3Terminate(void) { return OK; }
void fmi3FreeInstance(Body *body) { free(body); }
