# Kafka, a schema registry and the agents, for trying Wardline on a cluster. It has no TLS and no logins.
#   docker compose run --rm batch

x-wardline: &wardline
  build: .
  image: wardline

x-after-the-cluster: &after-the-cluster
  kafka:
    condition: service_healthy
  registry:
    condition: service_healthy

services:
  kafka:
    image: apache/kafka:4.1.0
    ports:
      - 127.0.0.1:9092:9092
    volumes:
      - kafka-data:/var/lib/kafka/data
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:29093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_LISTENERS: INSIDE://:29092,CONTROLLER://:29093,HOST://:9092
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:29092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT,HOST:PLAINTEXT
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LOG_RETENTION_MS: -1
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
    healthcheck:
      test: /opt/kafka/bin/kafka-cluster.sh cluster-id --bootstrap-server kafka:29092
      interval: 5s
      timeout: 20s
      retries: 20

  registry:
    image: confluentinc/cp-schema-registry:8.0.0
    depends_on:
      kafka:
        condition: service_healthy
    ports:
      - 127.0.0.1:8081:8081
    environment:
      SCHEMA_REGISTRY_HOST_NAME: registry
      SCHEMA_REGISTRY_KAFKASTORE_BOOTSTRAP_SERVERS: kafka:29092
    healthcheck:
      test: ["CMD", "bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8081"]
      interval: 5s
      retries: 30

  wards:
    <<: *wardline
    command: agent wards --bootstrap kafka:29092 --schema-registry http://registry:8081
    depends_on: *after-the-cluster
    restart: unless-stopped

  transport:
    <<: *wardline
    command: agent transport --bootstrap kafka:29092 --schema-registry http://registry:8081
    depends_on: *after-the-cluster
    restart: unless-stopped

  batch:
    <<: *wardline
    profiles: [batch]
    command: >-
      run /hospital --week 2027-01-03 --out /out/example --agents external
      --bootstrap kafka:29092 --schema-registry http://registry:8081
    depends_on: [wards, transport]
    volumes:
      - ./example:/hospital:ro
      - ./out:/out

volumes:
  kafka-data:
